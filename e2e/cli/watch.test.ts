import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { writeSmallAirline } from '../../libs/data/ingest/test/small-airline';
import { byNumber, flightIn } from '../../libs/platform/watches/test/flights';
import { finished, scratchFolders, startTarmac, tarmac, tarmacJson } from '../support/cli';
import { Service } from '../support/service';
import { until } from '../support/waiting';

const folder = scratchFolders();
const lake = folder();
const commands: ReturnType<typeof startTarmac>[] = [];
let service: Service;

const push = (...flights: object[]) => service.rest.events.pushEvents({ flights });
const listed = async () => (await service.rest.watches.listWatches({})).watches;

function startWatch(...args: string[]) {
  const child = startTarmac(['watch', ...args]);
  commands.push(child);
  const lines: string[] = [];
  child.stdout.on('data', (text) => lines.push(...String(text).trim().split('\n')));
  return { child, lines, ended: finished(child) };
}

beforeAll(async () => {
  const light = ['--recipe', 'late-arrival', '--set', 'model.boosted_trees.trees=5'];
  await tarmacJson(['run', writeSmallAirline(folder(), '2024-03'), ...light, '--lake', lake]);
  service = await (await Service.start({ TARMAC_LAKE: lake })).ready();
});
afterEach(() => commands.splice(0).forEach((child) => child.kill()));
afterAll(() => service?.stop());

it('streams a watch over gRPC, and as server-sent events that resume from Last-Event-ID', async () => {
  const flight = flightIn(180, 900);
  await push(flight);
  await expect(service.rest.watches.createWatch({ airport: 'JFK', webhook: 'https://example.com' })).rejects.toThrow(
    'no webhook of that name',
  );
  const watch = await service.grpc.watches.createWatch({ flight: byNumber(flight), threshold: 0.99 });
  expect(await listed()).toEqual([watch]);
  const updates = [];
  for await (const update of service.grpc.watches.streamWatchUpdates({ watch_id: [watch.id] })) {
    if (update.changes.length) updates.push(update);
    if (update.changes.includes('started')) await push({ ...flight, cancelled: true });
    if (update.changes.includes('status')) await service.rest.watches.deleteWatch({ id: watch.id });
  }
  expect(updates.map(({ changes }) => changes)).toEqual([['started'], ['status', 'risk_rose'], ['ended']]);
  expect(await listed()).toEqual([]);
  expect(await service.rest.watches.getWatch({ id: watch.id })).toHaveProperty('ended_utc');

  const headers = { accept: 'text/event-stream', 'last-event-id': updates[0].id };
  const response = await fetch(`${service.url}/v1/watches/updates?watch_id=${watch.id}&after=start`, { headers });
  const lines = await Array.fromAsync(createInterface({ input: Readable.fromWeb(response.body!) }));
  const valuesOf = (field: string) => lines.flatMap((line) => (line.startsWith(field) ? line.slice(field.length) : []));
  expect(valuesOf('id: ')).toEqual(updates.map(({ id }) => id));
  expect(
    valuesOf('data: ')
      .map((json) => JSON.parse(json))
      .slice(1),
  ).toEqual(updates.slice(1));
});

it('`tarmac watch` follows a flight to its end, on a lake and through a gateway that restarts', async () => {
  const flight = flightIn(-150, 901, { dep_delay_min: 20 });
  await push(flight);
  const onLake = startWatch('aa901', flight.flight_date, '--lake', lake);
  const remote = startWatch('AAL901', flight.flight_date, '--gateway', service.url, '--json');
  await until('both to start', () => onLake.lines.length && remote.lines.length);
  await service.end('SIGTERM');
  await (await service.start()).ready();
  await push({ ...flight, arr_delay_min: 25 });
  const [plain, json] = await Promise.all([onLake.ended, remote.ended]);
  expect(plain).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/left 20 min late.*\n.*arrived 25 min late.*\n.*has ended/),
  });
  expect(json).toMatchObject({ status: 0, stderr: expect.stringContaining('reconnecting') });
  expect(remote.lines.map((line) => JSON.parse(line).text)).toEqual(onLake.lines.map((line) => line.slice(7)));
});

it('`tarmac watch` leaves no watch behind at Ctrl-C, and says what is wrong with a flight', async () => {
  const flight = flightIn(180, 902);
  await push(flight);
  const { child, lines, ended } = startWatch('AA902', flight.flight_date, '--gateway', service.url);
  await until('it to start', () => lines.length);
  expect(await listed()).toHaveLength(1);
  child.kill('SIGINT');
  expect([(await ended).status, await listed()]).toEqual([0, []]);
  expect(await tarmac(['watch', 'AA7', '--gateway', service.url])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('No flight AA 7 is known today. Check its number'),
  });
});
