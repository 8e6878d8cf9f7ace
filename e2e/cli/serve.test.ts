import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { allCalls } from '@tarmac/contracts';
import { packagePath } from '@tarmac/core';
import { scratchFolders, tarmac, tarmacJson } from '../support/cli';
import { PROTOCOLS, Service } from '../support/service';
import { DAILY_FLIGHT, writeSmallAirline } from '../../libs/data/ingest/test/small-airline';
import { until } from '../support/waiting';

const folder = scratchFolders();
const lake = folder();
const march = writeSmallAirline(folder(), '2024-03');
const flight = { ...DAILY_FLIGHT, flight_date: '2024-03-27' };
const recipe = 'late-arrival';

let server: Service;
let first: string;
beforeAll(async () => (server = await (await Service.start({ TARMAC_LAKE: lake })).ready()));
afterAll(() => server?.stop());

const post = (path: string, body: unknown, headers = {}) =>
  fetch(server.url + path, { method: 'POST', body: JSON.stringify(body), headers });
const served = async () => (await server.grpc.predictions.predict({ ...flight, reasons: false })).model_id;

describe.each(PROTOCOLS)('an empty lake, over %s', (protocol) => {
  it('has no model to answer with', async () => {
    await expect(server[protocol].predictions.predict(flight)).rejects.toMatchObject({ code: 'not_found' });
  });

  it('fails a training run, with the cause', async () => {
    const run = await server[protocol].finish(await server[protocol].runs.startRun({}));
    expect(run).toMatchObject({ state: 'failed', failure: { message: expect.stringMatching(/flights/) } });
  });

  it.each([
    [{ kind: 'bake' }, /field kind/],
    [{ kind: 'ingest' }, /field uploads/],
    [{ kind: 'train', months: ['2024-01'] }, /field months: a run of the kind train does not use it/],
    [{ set: ['leed=2h'] }, /leed: There is no such key/],
    [{ uploads: ['0123456789abcdef0123'] }, /no upload/],
  ])('refuses to start %j', async (request, message) => {
    await expect(server[protocol].runs.startRun(request)).rejects.toThrow(message);
  });
});

describe('runs', () => {
  it('takes a file to a promoted model, and streams the progress', async () => {
    const run = await server.rest.run({ uploads: [await server.rest.upload(march)], recipe });
    first = run.result!['model_id'];
    expect(run.steps).toEqual(['ingest', 'preprocess', 'plan', 'join', 'train']);
    expect(run.result).toMatchObject({ ingest: { rows_in: 2800, kept: 2800 }, standing: { promoted: first } });
    expect(run.log.map(({ step }) => step)).toEqual(expect.arrayContaining(['ingest', 'join', 'train']));
    expect(server.log).toContainEqual(expect.objectContaining({ run_id: run.id, step: 'train' }));
    expect(await tarmacJson(['runs', 'show', run.id, '--lake', lake])).toMatchObject({ state: 'succeeded' });
  });

  it('gives one upload for the same file by either protocol, or from the inbox', async () => {
    mkdirSync(join(lake, 'inbox/bts'), { recursive: true });
    copyFileSync(march, join(lake, 'inbox/bts/flights-2024-03.csv'));
    const { uploads } = await server.grpc.uploads.registerUploads({ key: 'inbox/bts' });
    expect(uploads).toMatchObject([{ id: await server.grpc.upload(march), bytes: readFileSync(march).length }]);
    expect(await server.rest.uploads.listUploads({})).toEqual({ uploads });
  });

  it('starts one run for an idempotency key, however often it comes', async () => {
    const request = { kind: 'ingest', uploads: [await server.grpc.upload(march)] };
    const repeats = PROTOCOLS.map((protocol) => server[protocol].runs.startRun({ ...request, idempotency_key: 'k' }));
    const byHeader = post('/v1/runs', request, { 'idempotency-key': 'k' }).then((response) => response.json());
    const runs = await Promise.all([...repeats, byHeader]);
    expect(new Set(runs.map(({ id }) => id)).size).toBe(1);
    expect((await server.grpc.finish(runs[0])).result).toMatchObject({ ingest: { kept: 0, duplicates: 2800 } });
    await expect(server.grpc.runs.startRun({ idempotency_key: 'k' })).rejects.toMatchObject({ code: 'conflict' });
  });

  it('streams a run as server-sent events', async () => {
    const [{ id }] = (await server.rest.runs.listRuns({ limit: 1 })).runs;
    const response = await fetch(`${server.url}/v1/runs/${id}/updates`, { headers: { accept: 'text/event-stream' } });
    expect(await response.text()).toMatch(/^data: {"log".*\n\ndata: {"run".*"succeeded".*\n\n$/s);
  });
});

describe.each(PROTOCOLS)('predictions over %s', (protocol) => {
  it('gives the probability, the reasons, the model and what was known', async () => {
    const answer = await server[protocol].predictions.predict(flight);
    expect(answer).toMatchObject({ model_id: first, known: { as_of: '2024-03-27T08:00:00Z', level: 'live' } });
    expect(answer.reasons[0]?.text).toMatch(/\w/);
    expect(answer).toEqual(await (await post('/v1/predictions', flight)).json());
  });

  it('answers a batch and a stream in order, where a bad flight fails alone', async () => {
    const { predictions } = server[protocol];
    const flights = [flight, { ...flight, origin: 'XXXX' }, { ...flight, sched_dep_time: '21:00' }];
    const { answers } = await predictions.predictBatch({ flights, reasons: true });
    expect(answers[0]).toEqual({ prediction: await predictions.predict(flight) });
    expect(answers[1]).toEqual({ error: { code: 'invalid_input', message: expect.stringContaining('origin') } });
    expect(answers[2]).toEqual({ prediction: await predictions.predict(flights[2]) });
    expect(await Array.fromAsync(predictions.predictStream(flights))).toEqual(answers);
  });

  it('answers each flight of a stream before the next is sent', async () => {
    let answered = 0;
    async function* inTurn() {
      for (const sent of [1, 2, 3]) {
        yield flight;
        await until('the answer', () => answered === sent);
      }
    }
    for await (const { prediction } of server[protocol].predictions.predictStream(inTurn())) if (prediction) answered++;
    expect(answered).toBe(3);
  });

  it('looks a flight up by its number', async () => {
    const { predictions } = server[protocol];
    const asked = { carrier: 'AA', flight_number: 100, flight_date: flight.flight_date };
    const { probability } = await predictions.predict(flight);
    expect(await predictions.lookUpFlight(asked)).toMatchObject({ legs: [{ flight, prediction: { probability } }] });
    await expect(predictions.lookUpFlight({ ...asked, flight_number: 9 })).rejects.toMatchObject({ code: 'not_found' });
  });
});

describe('models', () => {
  let second: string;

  it('swaps to a promoted model, and back, without failing a call', async () => {
    second = (await server.grpc.run({ recipe, set: ['lead=1h'], promote: 'never' })).result!['model_id'];
    const seen: string[] = [];
    const callUntil = async (id: string) => {
      while (seen.push((await server.grpc.predictions.predict(flight)).model_id) && seen.at(-1) !== id);
    };
    const callers = (id: string) => Array.from({ length: 8 }, () => callUntil(id));
    await Promise.all([...callers(second), server.rest.models.promoteModel({ id: second })]);
    await Promise.all([...callers(first), server.grpc.models.rollBackModel({})]);
    expect(new Set(seen)).toEqual(new Set([first, second]));
  });

  it.each(PROTOCOLS)('lists, shows and compares over %s', async (protocol) => {
    const { models } = server[protocol];
    expect(await models.listModels({})).toMatchObject({
      models: [
        { model_id: second, promoted: false },
        { model_id: first, promoted: true },
      ],
      standing: { promoted: first, pinned: true },
    });
    expect((await models.getModel({ id: second })).manifest).toMatchObject({ recipe: { lead: '1h' } });
    const compared = await models.compareModels({ ids: [first, second] });
    expect(compared.models.map(({ settings }) => settings)).toEqual([{ lead: '2h' }, { lead: '1h' }]);
    expect((await models.getModelReport({ id: first })).html).toContain(first);
  });

  it('serves a report as a page that cannot act as the server', async () => {
    const { headers } = await fetch(`${server.url}/v1/models/${first}/report`);
    expect(headers.get('content-type')).toMatch(/^text\/html/);
    expect(headers.get('content-security-policy')).toMatch(/^sandbox (?!.*allow-same-origin)/);
  });

  it('deletes a model, but not a pinned one', async () => {
    await expect(server.rest.models.deleteModel({ id: first })).rejects.toMatchObject({ code: 'conflict' });
    await server.rest.models.deleteModel({ id: second });
    await expect(server.grpc.models.getModel({ id: second })).rejects.toMatchObject({ code: 'not_found' });
    expect(await served()).toBe(first);
  });
});

describe('the contract', () => {
  const buf = async (...args: string[]) => {
    const command = [
      packagePath('node_modules/@bufbuild/buf/bin/buf'),
      'curl',
      '--protocol=grpc',
      '--http2-prior-knowledge',
    ];
    return (await promisify(execFile)(process.execPath, [...command, ...args])).stdout;
  };

  it('is found by reflection, with health', async () => {
    const base = `http://${server.address}`;
    const methods = (await buf('--list-methods', base)).split('\n');
    expect(methods).toEqual(expect.arrayContaining(allCalls().map(({ grpcPath }) => grpcPath.slice(1))));
    const answer = await buf('-d', JSON.stringify(flight), `${base}/tarmac.v1.PredictionService/Predict`);
    expect(JSON.parse(answer).modelId).toBe(first);
    expect(JSON.parse(await buf('-d', '{}', `${base}/grpc.health.v1.Health/Check`))).toEqual({ status: 'SERVING' });
  });

  it('is in the OpenAPI document, which has a page', async () => {
    const { paths } = await (await fetch(`${server.url}/openapi.json`)).json();
    for (const { route, name } of allCalls())
      expect(paths[route.path][route.method.toLowerCase()].operationId).toBe(name);
    expect(await (await fetch(`${server.url}/docs`)).text()).toContain('<title>Tarmac API');
  });

  it.each([
    [{ ...flight, orign: 'JFK' }, /^field orign: there is no such field/],
    [{ ...flight, flight_number: 'one' }, /^field flight_number: it must be a whole number/],
    [{ ...flight, sched_dep_time: '25:61' }, /sched_dep_time/],
    [{}, /carrier/],
    [[flight], /must be a JSON object/],
  ])('answers %j with 400 and the place', async (body, message) => {
    const response = await post('/v1/predictions', body);
    expect(response.status).toBe(400);
    expect(await response.json()).toEqual({
      error: { code: 'invalid_input', message: expect.stringMatching(message) },
    });
  });
});

describe('operation', () => {
  it('has probes and metrics', async () => {
    expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
    const metrics = await (await fetch(`${server.url}/metrics`)).text();
    expect(metrics).toMatch(/^tarmac_calls_total{call="predict",protocol="grpc",code="ok"} \d+/m);
    expect(metrics).toContain(`tarmac_model_info{model_id="${first}"} 1`);
    expect(metrics).toMatch(/^tarmac_runs_finished_total{kind="run",state="succeeded"} 1$/m);
  });

  it.each(['http', 'grpc'])('says so when its %s port is taken', async (protocol) => {
    const taken = server.env[`TARMAC_${protocol.toUpperCase()}_PORT`]!;
    const args = ['serve', '--lake', folder(), '--http-port', '0', '--grpc-port', '0', `--${protocol}-port`, taken];
    expect(await tarmac(args)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`in use. Choose another port with --${protocol}-port`),
    });
  });

  it('finishes its task on SIGTERM, and the rest of the run after a restart, with the events still there', async () => {
    const report = { station: 'KJFK', observed_utc: '2024-03-27T07:51:00Z', wind_kt: 40 };
    await server.rest.events.pushEvents({ weather: [report] });
    const begun = server.nextLine({ msg: 'The task has begun.', step: 'ingest' });
    const run = await server.grpc.runs.startRun({
      kind: 'ingest',
      uploads: [await server.grpc.upload(writeSmallAirline(folder(), '2024-04'))],
    });
    const watching = server.grpc.finish(run).catch((error) => error);
    await begun;
    expect(await server.end('SIGTERM')).toBe(0);
    expect(await watching).toMatchObject({ code: 'unavailable' });
    expect(await tarmacJson(['runs', 'show', run.id, '--lake', lake])).toMatchObject({
      state: 'running',
      step: 'preprocess',
    });
    await server.start();
    expect(await server.rest.finish(run)).toMatchObject({ state: 'succeeded', result: { ingest: { kept: 2800 } } });
    expect((await server.rest.predictions.predict(flight)).known?.origin_weather_age_min).toBe(9);
  });

  it('logs nothing but JSON', () => {
    expect(server.log.filter((line) => !line['level'] || !line['time'])).toEqual([]);
  });
});
