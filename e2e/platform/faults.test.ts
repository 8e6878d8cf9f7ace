import { readCatalog } from '@tarmac/engine/tables';
import type { Lake } from '@tarmac/lake';
import { scratchFolders } from '../support/cli';
import { until } from '../support/waiting';
import { type Platform, startPlatform, WEEK } from './platform';

const folder = scratchFolders();
const light = { recipe: 'late-arrival', set: ['split.test_from=2024-09-07', 'model.boosted_trees.trees=20'] };
const flight = { carrier: 'AA', origin: 'JFK', dest: 'LAX', flight_date: '2024-09-08', sched_dep_time: '17:00' };

let platform: Platform;
let lake: Lake;
let uploads: string[];
let undisturbed: object;

const api = () => platform.gateway.rest;
const start = (more = {}) => api().runs.startRun({ uploads, ...light, ...more });

/** Resolves when a task of this step has begun its real work. */
const underWay = (role: string, step: string) => platform.roles[role].nextLine({ step, level: 'debug' });

async function emptyLake(): Promise<void> {
  await until('earlier runs to be tidied away', async () => (await lake.list('runs/active')).length === 0);
  for (const prefix of ['promotions', 'models', 'features', 'catalog', 'raw', 'runs']) await lake.remove(prefix);
}

/** All that a run leaves behind, by which two runs came to the same end. */
async function outcomeOf(started: { id: string }) {
  const run = await until('the run to end', () => api().finish(started));
  expect(run).toMatchObject({ state: 'succeeded' });
  const { model_id, rows, metrics } = run.result!;
  const { tables } = await readCatalog(lake);
  const outcome = {
    model: { model_id, rows, metrics },
    tables: Object.values(tables).map((partitions) => partitions.map(({ hash, rows }) => ({ hash, rows }))),
    models: (await api().models.listModels({})).models.map((model) => [model.model_id, model.promoted]),
    runs: (await api().runs.listRuns({})).runs.length,
    probability: (await until('a prediction', () => api().predictions.predict(flight))).probability,
  };
  return { outcome, log: run.log.map(({ message }) => message) };
}

beforeAll(async () => {
  platform = await startPlatform(folder);
  lake = await platform.open();
  uploads = await Promise.all(WEEK.map(api().upload));
  undisturbed = (await outcomeOf(await start())).outcome;
  expect(undisturbed).toMatchObject({
    tables: expect.arrayContaining([[expect.objectContaining({ rows: 151_878 })]]),
    runs: 1,
  });
}, 400_000);
afterAll(() => platform?.stop());

describe('ends as an undisturbed run does', () => {
  beforeEach(emptyLake);

  it('after kill -9 of each of the six services in turn', async () => {
    const victims = [
      ['ingestion', 'ingest'],
      ['preprocessing', 'preprocess'],
      ['join-coordinator', 'join'],
      ['training', 'train'],
    ];
    const killed = victims.map(async ([role, step]) => {
      await underWay(role, step);
      const others = { ingest: ['gateway'], train: ['prediction'] }[step] ?? [];
      const services = [role, ...others].map((name) => platform.roles[name]);
      await Promise.all(services.map((service) => service.end('SIGKILL')));
      await Promise.all(services.map((service) => service.start()));
    });
    const run = await start({ idempotency_key: 'monthly' });
    await Promise.all(killed);
    expect((await start({ idempotency_key: 'monthly' })).id).toBe(run.id);
    const { outcome, log } = await outcomeOf(run);
    expect(outcome).toEqual(undisturbed);
    for (const [, step] of victims) expect(log).toContain(`Starting attempt 2 at the step ${step}.`);
  }, 400_000);

  it('after Redis is flushed under a waiting job and a running one, and then killed', async () => {
    const { redis, roles } = platform;
    await roles['preprocessing'].end('SIGTERM');
    const joining = underWay('join-coordinator', 'join');
    const run = await start();
    await until(
      'the job to wait in Redis',
      async () => ((await redis.command('KEYS', `*${run.id}.preprocess*`)) as []).length,
    );
    await redis.command('FLUSHALL');
    await roles['preprocessing'].start();
    await joining;
    await redis.command('FLUSHALL');
    await redis.kill();
    await until('a worker to say so', async () => (await fetch(`${roles['training'].url}/readyz`)).status === 503);
    await redis.start();
    expect((await outcomeOf(run)).outcome).toEqual(undisturbed);
  }, 400_000);

  it('after an outage of S3 that outlasts a task', async () => {
    const joining = underWay('join-coordinator', 'join');
    const run = await start();
    await joining;
    const interrupted = platform.roles['join-coordinator'].nextLine({ ending: 'interrupted' });
    await platform.s3.kill();
    await interrupted;
    await expect(api().runs.getRun({ id: run.id })).rejects.toMatchObject({ code: 'unavailable' });
    await platform.s3.start();
    const { outcome, log } = await outcomeOf(run);
    expect(outcome).toEqual(undisturbed);
    expect(log).toContain('Starting attempt 2 at the step join.');
  }, 400_000);
});

describe('on a lake that has the week', () => {
  const train = (more) => start({ uploads: [], ...more });

  it('cancels a task in another process, and a run that waits behind it', async () => {
    const fitting = underWay('training', 'train');
    const endless = ['model.boosted_trees.trees=10000', 'model.boosted_trees.patience=0'];
    const run = await train({ set: [light.set[0], ...endless] });
    await fitting;
    const waiting = await train({});
    await until('it to wait', async () => (await api().runs.getRun({ id: waiting.id })).step === 'train');
    expect((await api().runs.cancelRun({ id: waiting.id })).state).toBe('cancelled');
    expect((await api().runs.cancelRun({ id: run.id })).state).toBe('cancelling');
    expect(await api().finish(run)).toMatchObject({ state: 'cancelled', step: 'train' });
    expect(platform.roles['training'].log).toContainEqual(
      expect.objectContaining({ run_id: run.id, msg: 'The task has ended.' }),
    );
    expect((await api().models.listModels({})).models).toHaveLength(1);
  });

  it('stops a task whose lock was lost, once another worker has begun it', async () => {
    const [first, fitting] = [platform.roles['training'], underWay('training', 'train')];
    const run = await train({
      set: [light.set[0], 'model.boosted_trees.trees=10000', 'model.boosted_trees.patience=0'],
    });
    await fitting;
    const second = await (await platform.add('training')).ready();
    const [begun, stopped] = [
      second.nextLine({ msg: 'The task has begun.' }),
      first.nextLine({ run_id: run.id, ending: 'interrupted' }),
    ];
    await platform.redis.command('FLUSHALL');
    await Promise.all([begun, stopped]);
    const { task_pid } = first.log.findLast((line) => line.task_pid);
    expect(() => process.kill(task_pid, 0)).toThrow('ESRCH');
    expect((await api().runs.getRun({ id: run.id })).state).toBe('running');
    await api().runs.cancelRun({ id: run.id });
    expect((await api().finish(run)).state).toBe('cancelled');
    expect(second.log.filter((line) => line.ending).map((line) => line.ending)).not.toContain('interrupted');
    await second.end('SIGTERM');
  });

  const sweep = (leads: string) => ({
    recipe: '',
    recipe_yaml: `extends: late-arrival\nsweep: {lead: [${leads}]}`,
    promote: 'never',
  });

  it('shares the tasks of a join among workers', async () => {
    const workers = [platform.roles['join-coordinator'], await (await platform.add('join-coordinator')).ready()];
    const training = platform.roles['training'].nextLine({ msg: 'The task has begun.' });
    const run = await train(sweep('1h, 3h'));
    await training;
    await api().runs.cancelRun({ id: run.id });
    const tasksOf = ({ log }) =>
      log.filter((line) => line.run_id === run.id && line.step === 'join' && line.ending === 'done');
    expect(workers.map(tasksOf).map((tasks) => tasks.length)).toEqual([1, 1]);
  });

  it('fails a run when a task of its join fails', async () => {
    const [{ files }] = (await readCatalog(lake)).tables.weather;
    await lake.remove(files[0]);
    const run = await api().finish(await train(sweep('4h, 5h')));
    expect(run).toMatchObject({
      state: 'failed',
      step: 'join',
      tasks: 2,
      failure: { message: expect.stringContaining(files[0]) },
    });
  });

  it('goes on predicting while S3 is down', async () => {
    const { probability } = await api().predictions.predict(flight);
    await platform.s3.kill();
    await until(
      'a worker to say so',
      async () => (await fetch(`${platform.roles['training'].url}/readyz`)).status === 503,
    );
    expect((await fetch(`${platform.gateway.url}/readyz`)).status).toBe(200);
    expect((await api().predictions.predict(flight)).probability).toBe(probability);
    const weather = [{ station: 'JFK', observed_utc: '2024-09-08T18:00:00Z' }];
    await expect(api().events.pushEvents({ weather })).rejects.toMatchObject({ code: 'unavailable' });
  });
});
