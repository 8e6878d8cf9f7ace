import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import type { FlightQuery } from '@tarmac/predict';
import { scratchFolders, tarmac, tarmacJson } from '../support/cli';
import { PROTOCOLS, Service } from '../support/service';
import { smallAirline, writeSmallAirline } from '../../libs/data/ingest/test/small-airline';

const folder = scratchFolders()();
const lake = join(folder, 'lake');
const AIRPORTS = ['JFK', 'BOS', 'ATL', 'DCA', 'MIA'];
const clockOf = (hhmm = '') => hhmm.padStart(4, '0').replace(/(..)/, '$1:');
const dateIn = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

function flightsOf(month: string, date: string) {
  const lines = smallAirline(month).split('\n');
  return lines
    .filter((line) => line.startsWith(date))
    .map((line) => line.split(','))
    .map(([flight_date, carrier, tail_number, number, origin, dest, departs, left, arrives, arrived]) => ({
      name: { flight_date, carrier, origin, dest, sched_dep_time: clockOf(departs) } as FlightQuery,
      details: { flight_number: Number(number), tail_number, sched_arr_time: clockOf(arrives) },
      status: { dep_delay_min: Number(left), arr_delay_min: Number(arrived) },
    }));
}

// The lake has March. The first of April is pushed, and so are the schedules of two days to come.
const [stored, pushed] = [flightsOf('2024-03', '2024-03-27'), flightsOf('2024-04', '2024-04-01')];
const coming = [2, 40].flatMap((days) =>
  pushed.map(({ name, details }) => ({ name: { ...name, flight_date: dateIn(days) }, details })),
);

let server: Service;
beforeAll(async () => {
  await tarmacJson(['run', writeSmallAirline(folder, '2024-03'), '--lake', lake]);
  server = await (await Service.start({ TARMAC_LAKE: lake })).ready();
  await server.rest.events.pushEvents({
    flights: [
      ...pushed.map(({ name, details, status }) => ({ ...name, ...details, ...status })),
      ...coming.map(({ name, details }) => ({ ...name, ...details })),
    ],
  });
});
afterAll(() => server?.stop());

const unlisted = fc
  .record({
    flight_date: fc.constantFrom('2024-03-27', '2024-04-01', '2024-06-01', dateIn(2), dateIn(40)),
    carrier: fc.constantFrom('AA', 'DL', 'ZZ'),
    origin: fc.constantFrom(...AIRPORTS, 'SEA'),
    dest: fc.constantFrom(...AIRPORTS, 'SEA'),
    sched_dep_time: fc.integer({ min: 0, max: 23 }).map((hour) => clockOf(`${hour}07`)),
  })
  .filter(({ origin, dest }) => origin !== dest);
const anyFlight = fc.oneof(
  unlisted,
  ...[stored, pushed, coming].map((flights) => fc.constantFrom(...flights.map(({ name }) => name))),
);

function fileOf(flights: readonly FlightQuery[], name = 'five-columns.csv') {
  const lines = flights.map((each) => [each.flight_date, each.carrier, each.origin, each.dest, each.sched_dep_time]);
  writeFileSync(join(folder, name), ['FL_DATE,OP_UNIQUE_CARRIER,ORIGIN,DEST,CRS_DEP_TIME', ...lines].join('\n'));
  return join(folder, name);
}

const flagsOf = ({ carrier, origin, dest, flight_date, sched_dep_time }: FlightQuery) =>
  `--carrier ${carrier} --origin ${origin} --dest ${dest} --date ${flight_date} --time ${sched_dep_time}`.split(' ');
const local = (...args: string[]) => tarmacJson(['predict', ...args, '--lake', lake]);
const remote = (...args: string[]) => tarmacJson(['predict', ...args, '--gateway', server.url]);
/** A row less the fields that name its flight. */
const answerIn = ({ flight_date, carrier, flight_number, origin, dest, predicted_utc, knowledge, ...answer }) => answer;
const stateOfLake = () => readdirSync(lake, { recursive: true }).filter((path) => !String(path).startsWith('served'));

// An instant just past stands for now, which would move between the calls.
const lately = new Date(Date.now() - 120_000).toISOString();
test.each([
  [{ as_of: lately }, ['--as-of', lately]],
  [{ as_of: '2024-04-01T16:30Z' }, ['--as-of', '2024-04-01T16:30Z']],
  [{ lead_min: 60 * 1440 }, ['--lead', '60d']],
  [{}, []],
])('any flight gets one answer from a file, flags, REST and gRPC, asked with %j', (when, flags) => {
  const past = ({ flight_date }: FlightQuery) => flags.length > 0 || flight_date < '2025';
  const selector = (flight: FlightQuery) => JSON.stringify(flagsOf(flight));
  const sets = fc.uniqueArray(anyFlight.filter(past), { minLength: 60, maxLength: 60, selector });
  const property = fc.asyncProperty(sets, async (flights) => {
    const rows = await local(fileOf(flights), ...flags);
    const rowOf = ({ carrier, origin, dest }: FlightQuery, { sched_dep_utc }: { sched_dep_utc: string }) =>
      rows.find(
        (row) =>
          `${[row.carrier, row.origin, row.dest, row.sched_dep_utc]}` === `${[carrier, origin, dest, sched_dep_utc]}`,
      );
    expect(rows).toHaveLength(flights.length);
    for (const protocol of PROTOCOLS) {
      const queries = flights.map((flight) => ({ ...flight, ...when }));
      const { answers } = await server[protocol].predictions.predictBatch({ flights: queries, reasons: true });
      const served = answers.map(({ prediction }) => prediction!);
      expect(served).toEqual(flights.map((flight, place) => answerIn(rowOf(flight, served[place]!))));
    }
    const [byFlags] = await local(...flagsOf(flights[0]!), ...flags);
    expect(answerIn(byFlags)).toEqual(answerIn(rowOf(flights[0]!, byFlags)));
    if (flags.includes('--lead')) expect(await remote(fileOf(flights), ...flags)).toEqual(rows);
  });
  return fc.assert(property, { numRuns: 1, endOnFailure: true });
});

test('a file is never answered as of an instant after now, and sees the events that were pushed', async () => {
  const file = fileOf([pushed[3]!.name, coming[3]!.name]);
  const [past, future] = await local(file, '--lead', '2h');
  expect(past.known).toMatchObject({ lead_min: 120, level: 'live', aircraft_known: true, history_age_days: 4 });
  expect(Date.parse(future.predicted_utc)).toBeLessThanOrEqual(Date.now());
  expect(Date.parse(future.predicted_utc)).toBeGreaterThan(Date.now() - 300_000);
});

test('files with status are scored through the gateway as on the lake, and leave nothing in it', async () => {
  const [header, ...lines] = smallAirline('2024-04').trim().split('\n');
  const files = [1, 2].map((day) => {
    const rows = lines.slice(100 * day, 100 * day + 100);
    writeFileSync(join(folder, `day-${day}.csv`), [header, ...rows, 'no,date,,1,JFK,BOS,600,,,,0,0,1'].join('\n'));
    return join(folder, `day-${day}.csv`);
  });
  const before = stateOfLake();
  const { stdout, stderr } = await tarmac(['predict', ...files, '--json', '--gateway', server.url]);
  expect(stderr).toContain('2 of 202 rows were rejected');
  expect(JSON.parse(stdout)).toEqual(await local(...files));
  expect(JSON.parse(stdout).at(-1).knowledge).toBe('live');
  expect(stateOfLake()).toEqual(before);
});

test.each([
  [{ data: Buffer.from('a,b\n1,2\n'), last: true }, /mine\.csv/],
  [{ data: Buffer.from('a,b\n') }, /broke off/],
  [{ as_of: 'noon', last: true }, /as_of: "noon" is not valid/],
  [{ options: '[]', last: true }, /options: it must be a JSON object/],
])('the gateway refuses a bad file with its cause: %#', async (chunk, message) => {
  const answers = server.grpc.predictions.predictFile([{ name: 'mine.csv', ...chunk }]);
  await expect(Array.fromAsync(answers)).rejects.toThrow(message);
});
