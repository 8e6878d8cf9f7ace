import { once } from 'node:events';
import { createServer } from 'node:http';
import { MockServices } from '../../libs/data/ingest/test/mock-services';
import { scratchFolders, tarmac, tarmacJson } from '../support/cli';
import { Service } from '../support/service';
import { DAILY_FLIGHT, smallAirline, writeSmallAirline } from '../../libs/data/ingest/test/small-airline';
import { freePort, until } from '../support/waiting';

const folder = scratchFolders();
const recipe = 'late-arrival';
const services: Service[] = [];

async function serve(env: NodeJS.ProcessEnv, role?: string): Promise<Service> {
  services.push(await Service.start({ TARMAC_LOCK_S: '1', ...env }, { role }));
  return services.at(-1)!;
}
afterEach(() => Promise.all(services.splice(0).map((service) => service.stop())));

describe('retraining', () => {
  const lake = folder();
  const sources = new MockServices();
  const due = new Date(Date.now() - 120_000);
  const monthsBack = (count: number) =>
    new Date(Date.UTC(due.getUTCFullYear(), due.getUTCMonth() - count)).toISOString().slice(0, 7);
  const cron = `${due.getUTCMinutes()} ${due.getUTCHours()} ${due.getUTCDate()} * *`;
  const weak = ['model.boosted_trees.trees=1', 'features.groups=[network]'];
  let env: NodeJS.ProcessEnv;

  beforeAll(async () => (env = { ...(await sources.start()), TARMAC_LAKE: lake }));
  afterAll(() => sources.stop());

  it('fetches at the scheduled time, once for all replicas, and promotes a model that beats the current one', async () => {
    const old = await tarmacJson(
      ['run', writeSmallAirline(folder(), monthsBack(3)), '--recipe', recipe, ...weak.flatMap((set) => ['--set', set])],
      { env },
    );
    sources.published.set(monthsBack(2), smallAirline(monthsBack(2)));
    const schedule = { ...env, TARMAC_RETRAIN_CRON: cron, TARMAC_RETRAIN_RECIPE: recipe, TARMAC_RETRAIN_MONTHS: '2' };
    const first = await serve(schedule);
    const retrains = async () => (await first.rest.runs.listRuns({})).runs.filter(({ kind }) => kind === 'retrain');
    const run = await first.rest.finish(await until('the scheduled run', async () => (await retrains())[0]));
    expect(run).toMatchObject({
      state: 'succeeded',
      settings: { months: [monthsBack(2), monthsBack(1)] },
      result: {
        fetched: [monthsBack(2)],
        promotion: { promoted: true, reason: expect.stringContaining(old.model_id) },
      },
    });
    expect((await first.rest.models.listModels({})).standing).toMatchObject({
      promoted: run.result!['model_id'],
      pinned: false,
    });
    const second = await serve(schedule);
    await until('the replica to keep the schedule', () => second.log.some(({ run_id }) => run_id === run.id));
    expect(await retrains()).toHaveLength(1);
  });

  it('keeps the current model against a worse one, and a pinned one against a better', async () => {
    const { rest } = await serve(env);
    const { standing } = await rest.models.listModels({});
    const worse = (await rest.run({ kind: 'retrain', recipe, set: weak })).result!;
    expect(worse).toMatchObject({
      standing,
      promotion: { promoted: false, reason: expect.stringMatching(/^On the \d+ flights/) },
    });
    await rest.models.promoteModel({ id: worse['model_id'] });
    const better = (await rest.run({ kind: 'retrain', recipe })).result!;
    expect(better['promotion']).toEqual({ promoted: false, reason: `Model ${worse['model_id']} is pinned.` });
  });

  it('will not start with a recipe that it cannot read', async () => {
    const settings = { ...env, TARMAC_RETRAIN_CRON: cron, TARMAC_RETRAIN_RECIPE: 'late-arival' };
    const { status, stderr } = await tarmac(['serve', '--http-port', '0', '--grpc-port', '0'], { env: settings });
    expect([status, stderr]).toEqual([2, expect.stringContaining('Did you mean late-arrival?')]);
  });
});

it('polls METARs through a failure, passes over a bad report, and answers with the good one', async () => {
  const lake = folder();
  await tarmacJson(['run', writeSmallAirline(folder(), '2024-03'), '--recipe', recipe, '--lake', lake]);
  const obsTime = Date.parse('2024-03-27T07:51Z') / 1000;
  const reports = [
    { icaoId: 'KJFK', obsTime, rawOb: 'METAR KJFK 270751Z 29027G38KT 2SM -RA OVC008 04/03 A2954' },
    { icaoId: 'KBOS', obsTime, rawOb: 'NIL' },
  ];
  const asked: URL[] = [];
  const source = createServer(({ url }, response) => {
    if (asked.push(new URL(url!, 'http://mock')) === 1) response.writeHead(503).end();
    else response.end(JSON.stringify(reports));
  });
  const port = await freePort();
  await once(source.listen(port, '127.0.0.1').unref(), 'listening');
  const server = await serve(
    { TARMAC_LAKE: lake, TARMAC_METAR_POLL_S: '0.2', TARMAC_METAR_URL: `http://127.0.0.1:${port}/metar` },
    'prediction',
  );
  const polls = () => server.log.filter(({ msg }) => msg === 'Polled METARs.');
  await until('two polls', () => polls().length >= 2);
  expect(polls().slice(0, 2)).toMatchObject([{ reports: 1, unreadable: 1 }, { reports: 0 }]);
  expect(asked[0].searchParams.get('ids')).toBe('KATL,KBOS,KDCA,KJFK,KMIA');
  const { known } = await server.grpc.predictions.predict({ ...DAILY_FLIGHT, flight_date: '2024-03-27' });
  expect([known?.origin_weather_age_min, known?.dest_weather_age_min]).toEqual([9, undefined]);
  source.close();
});

describe('a task that is cut short', () => {
  async function startIngest({ grpc }: Service) {
    return grpc.runs.startRun({ kind: 'ingest', uploads: [await grpc.upload(writeSmallAirline(folder(), '2024-03'))] });
  }

  it('fails its run in the end if its process always dies, and the worker lives on', async () => {
    const server = await serve({ TARMAC_LAKE: folder() });
    const killing = (async () => {
      for (let attempt = 0; attempt < 5; attempt++) {
        process.kill(Number((await server.nextLine({ msg: 'The task has begun.' })).task_pid), 'SIGKILL');
      }
    })();
    const [run] = await Promise.all([server.grpc.finish(await startIngest(server)), killing]);
    expect(run).toMatchObject({
      state: 'failed',
      step: 'ingest',
      failure: { message: expect.stringContaining('cut short 5 times') },
    });
    expect((await server.grpc.finish(await startIngest(server))).state).toBe('succeeded');
  });

  it.each(['SIGTERM', 'SIGKILL'] as const)(
    'leaves no process after %s, and is done after a restart',
    async (signal) => {
      const server = await serve({ TARMAC_LAKE: folder(), TARMAC_SHUTDOWN_S: '0' });
      const [{ task_pid }, run] = await Promise.all([
        server.nextLine({ msg: 'The task has begun.' }),
        startIngest(server),
      ]);
      await server.end(signal);
      const isGone = () => {
        try {
          return !process.kill(Number(task_pid), 0);
        } catch {
          return true;
        }
      };
      await until("the task's process to end", isGone);
      await server.start();
      const { state, log } = await server.rest.finish(run);
      expect([state, log.map(({ message }) => message)]).toEqual([
        'succeeded',
        expect.arrayContaining(['Starting attempt 2 at the step ingest.']),
      ]);
    },
  );
});
