import { writeSmallAirline } from '../../libs/data/ingest/test/small-airline';
import { flightIn } from '../../libs/platform/watches/test/flights';
import { startReceiver } from '../../libs/platform/watches/test/receiver';
import { scratchFolders, tarmacJson } from '../support/cli';
import { startS3 } from '../support/servers';
import { Service } from '../support/service';
import { until } from '../support/waiting';

const folder = scratchFolders();
const FLIGHTS = 40;
const started: { stop(): unknown }[] = [];

function kept<T extends { stop(): unknown }>(server: T): T {
  started.unshift(server);
  return server;
}

afterAll(async () => {
  for (const server of started) await server.stop();
});

it('loses no event, update or delivery when the replica that delivers is killed amid pushes', async () => {
  const [s3, receiver] = [kept(await startS3()), kept(await startReceiver())];
  const env = {
    ...s3.env,
    TARMAC_LAKE: s3.lake(),
    TARMAC_LOCK_S: '2',
    TARMAC_LOG_LEVEL: 'debug',
    TARMAC_WEBHOOKS: `ops=${receiver.url}`,
    TARMAC_WEBHOOK_SECRETS: `ops=${receiver.secret}`,
    TMPDIR: folder(),
  };
  const light = ['--recipe', 'late-arrival', '--set', 'model.boosted_trees.trees=5'];
  await tarmacJson(['run', writeSmallAirline(folder(), '2024-03'), ...light], { env });
  const start = async () => kept(await Service.start(env, { role: 'prediction' })).ready();
  const replicas = await Promise.all([start(), start()]);

  const flights = Array.from({ length: FLIGHTS }, (_, at) => flightIn(120 + at, 900 + at));
  await replicas[0].grpc.events.pushEvents({ flights });
  const { id } = await replicas[1].grpc.watches.createWatch({ airport: 'JFK', threshold: 0.99, webhook: 'ops' });

  /** As a feed does: it turns to the other replica only with an event that was not acknowledged. */
  async function cancel(some: typeof flights) {
    for (const [at, flight] of some.entries()) {
      const push = (replica: Service) => replica.grpc.events.pushEvents({ flights: [{ ...flight, cancelled: true }] });
      await push(replicas[at % 2]).catch(() => push(replicas[(at + 1) % 2]));
    }
  }

  // The second delivery is never answered, so its sender dies with it under way.
  receiver.answer = () => (receiver.attempts.length === 2 ? new Promise(() => undefined) : 204);
  await cancel(flights.slice(0, 5));
  await until('a delivery to hang', () => receiver.attempts.length === 2);
  const victim = await until('the sender', () =>
    replicas.find(({ log }) => log.some(({ msg }) => msg === 'Delivered.')),
  );
  const survivor = replicas.find((replica) => replica !== victim)!;
  const streamed = [];
  const follow = async (replica: Service) => {
    for await (const update of replica.grpc.watches.streamWatchUpdates({
      watch_id: [id],
      after: streamed.at(-1)?.id,
    })) {
      if (update.changes.length) streamed.push(update);
    }
  };
  const following = follow(victim).catch(() => follow(survivor));
  await until('the stream to begin', () => streamed.length);
  await Promise.all([
    cancel(flights.slice(5)),
    victim.nextLine({ call: 'pushEvents' }).then(() => victim.end('SIGKILL')),
  ]);

  await until('every cancellation', () => streamed.length >= FLIGHTS);
  await survivor.grpc.watches.deleteWatch({ id });
  await following;
  await until('the last delivery', () => receiver.taken().at(-1).changes.includes('ended'));

  const told = streamed.slice(0, -1).map(({ flights, current }) => `${flights[0].flight_number} ${current.status}`);
  expect(told.sort()).toEqual(flights.map(({ flight_number }) => `${flight_number} cancelled`));
  expect([...new Set(receiver.taken().map((update) => update.id))]).toEqual(streamed.map((update) => update.id));
  expect(receiver.attempts.filter(({ signed }) => !signed)).toEqual([]);
  expect(receiver.attempts.filter((attempt) => attempt.id === receiver.attempts[1].id).length).toBeGreaterThan(1);
  expect(new Set(receiver.attempts.map((attempt) => attempt.id)).size).toBe(streamed.length);
});
