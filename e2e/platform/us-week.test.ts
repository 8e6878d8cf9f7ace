import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { FolderLake } from '@tarmac/lake';
import { scratchFolders, tarmacJson } from '../support/cli';
import { PROTOCOLS, type Service } from '../support/service';
import { until } from '../support/waiting';
import { type Platform, startPlatform, WEEK } from './platform';
import { LAST_DAY, lastDayOf } from './replay';

const folder = scratchFolders();
const cliLake = folder();
const [recipe, split] = ['late-arrival', 'split.test_from=2024-09-07'];

let platform: Platform;
let trained;
let day: Awaited<ReturnType<typeof lastDayOf>>;

beforeAll(async () => {
  trained = await tarmacJson(['run', ...WEEK, '--recipe', recipe, '--set', split, '--lake', cliLake]);
  day = await lastDayOf(cliLake, WEEK[0]);
  platform = await startPlatform(folder);
}, 400_000);
afterAll(() => platform?.stop());

/** The largest difference from the batch join's probabilities. */
async function gapOf({ predictions }: Service['grpc'], flights: typeof day.flights): Promise<number> {
  const { answers } = await predictions.predictBatch({ flights: flights.map(({ query }) => query) });
  return Math.max(
    0,
    ...flights.map(({ probability }, index) => Math.abs(probability - answers[index].prediction!.probability!)),
  );
}

describe('the US week over the API', () => {
  it('gives the model and the metrics of the command line, while a bad upload fails alone', async () => {
    const { rest, grpc } = platform.gateway;
    const broken = join(folder(), 'broken.csv.gz');
    writeFileSync(broken, readFileSync(WEEK[0]).subarray(0, 300_000));
    const bad = await rest.runs.startRun({ uploads: [await rest.upload(broken)] });
    const good = await grpc.run({
      uploads: [await rest.upload(WEEK[0]), await grpc.upload(WEEK[1])],
      recipe,
      set: [split],
    });
    const { model_id, rows, metrics } = trained;
    expect(good.result).toMatchObject({
      model_id,
      rows,
      metrics,
      ingest: { tables: { flights: { total_rows: 151_878 } } },
    });
    expect(await rest.finish(bad)).toMatchObject({
      state: 'failed',
      step: 'ingest',
      failure: { code: 'invalid_input', message: expect.stringMatching(/^broken\.csv\.gz/) },
    });
  }, 400_000);

  it.each(PROTOCOLS)('predicts as the command line does, over %s', async (protocol) => {
    const api = platform.gateway[protocol];
    const [{ query, probability }] = day.flights;
    const answer = await api.predictions.predict(query);
    expect(answer.probability).toBeCloseTo(probability, 6);
    expect(answer.reasons.length).toBeGreaterThan(0);
    expect(await gapOf(api, day.flights.slice(-5000))).toBeLessThan(1e-6);
    const streamed = await Array.fromAsync(api.predictions.predictStream([query, {}]));
    expect(streamed).toMatchObject([{ prediction: answer }, { error: { code: 'invalid_input' } }]);
    await expect(api.predictions.predict({})).rejects.toMatchObject({ code: 'invalid_input' });
  });

  it('has put no secret in any log', () => {
    const { TARMAC_WRITE_KEYS, TARMAC_REDIS_PASSWORD, AWS_SECRET_ACCESS_KEY } = platform.env;
    const logs = JSON.stringify(platform.services.map(({ log }) => log));
    for (const secret of [TARMAC_WRITE_KEYS, TARMAC_REDIS_PASSWORD, AWS_SECRET_ACCESS_KEY])
      expect(logs).not.toContain(secret);
    expect(logs).not.toContain('not_json');
  });
});

describe('its last day as live events', () => {
  let [gateway, first, second]: Service[] = [];

  function withoutLastDay(path: string): string {
    const shorter = join(folder(), basename(path, '.gz'));
    const lines = gunzipSync(readFileSync(path)).toString().split('\n');
    writeFileSync(shorter, lines.filter((line) => !line.includes(LAST_DAY)).join('\n'));
    return shorter;
  }

  /** A lake that has the model, and ends the day before. */
  beforeAll(async () => {
    const env = { ...platform.env, TARMAC_LAKE: platform.s3.lake() };
    await tarmacJson(['ingest', ...WEEK.map(withoutLastDay)], { env });
    const [from, to] = [new FolderLake(cliLake), await platform.open(env.TARMAC_LAKE)];
    for (const { key } of [...(await from.list('models')), ...(await from.list('promotions'))])
      await to.write(key, (await from.read(key))!);
    [first, second] = await Promise.all([platform.add('prediction', env), platform.add('prediction', env)]);
    gateway = await platform.add('gateway', { ...env, TARMAC_PREDICTION_ADDRESS: first.address });
  });

  it('gives the probabilities of the batch join, three hours at a time, from only what has been pushed', async () => {
    expect(await gapOf(gateway.grpc, day.flights.slice(-5000))).toBeGreaterThan(0.05);
    let [compared, largest] = [0, 0];
    for (const [index, { events, flights }] of day.stretches.entries()) {
      const api = gateway[PROTOCOLS[index % 2]];
      for (const batch of events) await api.events.pushEvents(batch);
      largest = Math.max(largest, await gapOf(api, flights));
      compared += flights.length;
    }
    console.info(`${compared} flights replayed; the largest difference from the batch join is ${largest}.`);
    expect(compared).toBe(day.flights.length);
    expect(compared).toBeGreaterThan(19_000);
    expect(largest).toBeLessThan(1e-6);
  }, 400_000);

  it('reaches the other replica', async () => {
    const evening = day.flights.slice(-5000);
    expect(await until('the events to arrive', async () => (await gapOf(second.grpc, evening)) < 1e-6)).toBe(true);
  });

  it('survives kill -9 and a flushed Redis', async () => {
    await first.end('SIGKILL');
    await platform.redis.command('FLUSHALL');
    await (await first.start()).ready();
    expect(await gapOf(gateway.grpc, day.flights.slice(-5000))).toBeLessThan(1e-6);
  });
});
