import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as xlsx from '@e965/xlsx';
import fc from 'fast-check';
import { zip } from '../../../foundation/core/test/zip';
import { type TestLake, testLakes } from './test-lake';

const newLake = testLakes();

// The truth is an instant. Intl turns it into the clocks that a file has, with none of the code under test.
const ZONES = {
  JFK: 'America/New_York',
  ORD: 'America/Chicago',
  PHX: 'America/Phoenix',
  LAX: 'America/Los_Angeles',
  ANC: 'America/Anchorage',
  HNL: 'Pacific/Honolulu',
  GUM: 'Pacific/Guam',
  SJU: 'America/Puerto_Rico',
};
type Code = keyof typeof ZONES;
const FORMATS = Object.fromEntries(
  Object.entries(ZONES).map(([code, timeZone]) => [
    code,
    new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' }),
  ]),
);
const wall = (airport: Code, minutes: number) => FORMATS[airport]!.format(minutes * 60_000);
const iso = (minutes: number) => new Date(minutes * 60_000).toISOString().replace('.000', '');
const minutesOf = (date: string) => Date.parse(date) / 60_000;

const airport = fc.constantFrom(...(Object.keys(ZONES) as Code[]));
const anyFlight = fc
  .record({
    origin: airport,
    dest: airport,
    // Half of them leave around a change of clocks or of year.
    dep: fc.oneof(
      fc.integer({ min: minutesOf('1988-01-01'), max: minutesOf('2030-01-01') }),
      fc
        .tuple(
          fc.constantFrom('2024-03-10', '2024-11-03', '2006-04-02', '2025-01-01'),
          fc.integer({ min: -300, max: 800 }),
        )
        .map(([date, minutes]) => minutesOf(date) + minutes),
    ),
    block: fc.integer({ min: 25, max: 700 }),
    depDelay: fc.integer({ min: -30, max: 2000 }),
    gain: fc.integer({ min: -20, max: 90 }),
    carrier: fc.constantFrom('AA', '9E', 'B6'),
    tail: fc.constantFrom('N123AA', 'N9E1', null),
    outcome: fc.constantFrom('flown', 'flown', 'cancelled', 'diverted'),
    distance: fc.integer({ min: 30, max: 5000 }),
  })
  // No clock can tell the second of two 01:30s from the first.
  .filter(
    ({ origin, dest, dep, block }) =>
      wall(origin, dep) !== wall(origin, dep - 60) && wall(dest, dep + block) !== wall(dest, dep + block - 60),
  );
type Flight = (typeof anyFlight extends fc.Arbitrary<infer T> ? T : never) & { number: number };

/** Flown, and on the 25th, so that every file shows its date order and its outcomes. */
const ANCHOR = {
  origin: 'JFK',
  dest: 'LAX',
  dep: minutesOf('2024-01-25T15:00Z'),
  block: 360,
  depDelay: 5,
  gain: 0,
  carrier: 'AA',
  tail: null,
  outcome: 'flown',
  distance: 2475,
} as const;

function expectedRow({ origin, dest, dep, block, depDelay, gain, outcome, ...flight }: Flight) {
  return {
    flight_date: wall(origin, dep).slice(0, 10),
    carrier: flight.carrier,
    flight_number: flight.number,
    tail_number: flight.tail,
    origin,
    dest,
    sched_dep_utc: iso(dep),
    sched_arr_utc: iso(dep + block),
    dep_delay_min: outcome === 'cancelled' ? null : depDelay,
    arr_delay_min: outcome === 'flown' ? depDelay + gain : null,
    cancelled: outcome === 'cancelled',
    diverted: outcome === 'diverted',
    distance_mi: flight.distance,
  };
}

const FIELDS =
  'date year month day carrier number tail origin dest std sta atd ata dep arr block elapsed cancelled diverted distance'.split(
    ' ',
  );
/** Each layout's names for `FIELDS`, with a dash for what it lacks. */
const LAYOUTS = {
  transtats:
    'FL_DATE - - - OP_UNIQUE_CARRIER OP_CARRIER_FL_NUM TAIL_NUM ORIGIN DEST CRS_DEP_TIME CRS_ARR_TIME DEP_TIME ARR_TIME DEP_DELAY ARR_DELAY CRS_ELAPSED_TIME - CANCELLED DIVERTED DISTANCE',
  elapsedOnly:
    '- YEAR MONTH DAY_OF_MONTH UNIQUE_CARRIER FL_NUM TAIL_NUM ORIGIN DEST CRS_DEP_TIME - - - DEP_DELAY - CRS_ELAPSED_TIME ACTUAL_ELAPSED_TIME CANCELLED DIVERTED DISTANCE',
  prezip:
    'FlightDate Year Month DayofMonth Reporting_Airline Flight_Number_Reporting_Airline Tail_Number Origin Dest CRSDepTime CRSArrTime DepTime ArrTime DepDelay ArrDelay CRSElapsedTime ActualElapsedTime Cancelled Diverted Distance',
  kaggle2015:
    '- YEAR MONTH DAY AIRLINE FLIGHT_NUMBER TAIL_NUMBER ORIGIN_AIRPORT DESTINATION_AIRPORT SCHEDULED_DEPARTURE SCHEDULED_ARRIVAL DEPARTURE_TIME ARRIVAL_TIME DEPARTURE_DELAY ARRIVAL_DELAY SCHEDULED_TIME ELAPSED_TIME CANCELLED DIVERTED DISTANCE',
  dataExpo:
    '- Year Month DayofMonth UniqueCarrier FlightNum TailNum Origin Dest CRSDepTime CRSArrTime DepTime ArrTime DepDelay ArrDelay CRSElapsedTime ActualElapsedTime Cancelled Diverted Distance',
  nycflights:
    '- year month day carrier flight tailnum origin dest sched_dep_time sched_arr_time dep_time arr_time dep_delay arr_delay - - - - distance',
};

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const DATES: Record<string, (y: string, m: string, d: string) => string> = {
  iso: (y, m, d) => `${y}-${m}-${d}`,
  compact: (y, m, d) => y + m + d,
  transtats: (y, m, d) => `${+m}/${+d}/${y} 12:00:00 AM`,
  dayFirst: (y, m, d) => `${d}/${m}/${y}`,
  dotted: (y, m, d) => `${d}.${m}.${y.slice(2)}`,
  named: (y, m, d) => `${+d}-${MONTHS[+m - 1]}-${y}`,
  prose: (y, m, d) => `${MONTHS[+m - 1]} ${+d}, ${y}`,
};
const CLOCKS: Record<string, (h: string, m: string, mark: string) => string> = {
  padded: (h, m) => h + m,
  bare: (h, m) => `${+(h + m)}`,
  float: (h, m, mark) => `${+(h + m)}${mark}0`,
  colon: (h, m) => `${+h}:${m}`,
  meridiem: (h, m) => `${+h % 12 || 12}:${m}:00 ${+h < 12 ? 'AM' : 'PM'}`,
};
const keyOf = <T extends object>(options: T) => fc.constantFrom(...(Object.keys(options) as (keyof T & string)[]));

const anyStyle = fc.record({
  date: keyOf(DATES),
  clock: keyOf(CLOCKS),
  missing: fc.constantFrom('', 'NA', 'null', 'NaN', '\\N'),
  flags: fc.constantFrom(['0', '1'], ['False', 'True'], ['no', 'YES']),
  letters: fc.constantFrom('as is', 'lower', 'upper'),
  container: fc.constantFrom(',', ',', ';', '\t', '|', 'json', 'parquet', 'xlsx'),
  decimals: fc.boolean(),
  indexed: fc.boolean(),
  titled: fc.boolean(),
  gaps: fc.boolean(),
  quoted: fc.boolean(),
  newline: fc.constantFrom('\n', '\r\n'),
  encoding: fc.constantFrom('utf8', 'bom', 'utf16le', 'latin1'),
  packing: fc.constantFrom('none', 'gzip', 'zip'),
});
type Style = (typeof anyStyle extends fc.Arbitrary<infer T> ? T : never) & { names: string };

function cellsOf(flight: Flight, style: Style): Record<string, string> {
  const { origin, dest, dep, block, depDelay, gain, outcome } = flight;
  const mark = style.container === ';' ? ',' : '.';
  const number = (value: number) => (style.decimals ? `${value}${mark}00` : `${value}`);
  const clock = (at: Code, minutes: number) =>
    CLOCKS[style.clock]!(wall(at, minutes).slice(11, 13), wall(at, minutes).slice(14), mark);
  const [year = '', month = '', day = ''] = wall(origin, dep).split(/[- ]/);
  return {
    ...{
      date: DATES[style.date]!(year, month, day),
      year,
      month,
      day,
      carrier: flight.carrier,
      number: `${flight.number}`,
      origin,
      dest,
    },
    ...{
      std: clock(origin, dep),
      sta: clock(dest, dep + block),
      block: number(block),
      distance: number(flight.distance),
    },
    ...{ cancelled: style.flags[+(outcome === 'cancelled')]!, diverted: style.flags[+(outcome === 'diverted')]! },
    ...(flight.tail && { tail: flight.tail }),
    ...(outcome !== 'cancelled' && { atd: clock(origin, dep + depDelay), dep: number(depDelay) }),
    ...(outcome === 'flown' && {
      ata: clock(dest, dep + block + depDelay + gain),
      arr: number(depDelay + gain),
      elapsed: number(block + gain),
    }),
  };
}

function tableOf(flights: Flight[], style: Style): string[][] {
  const columns = style.names
    .split(' ')
    .map((name, at) => [name, FIELDS[at]!] as const)
    .filter(([name]) => name !== '-');
  const rows = flights.map((flight) => [
    ...columns.map(([, field]) => cellsOf(flight, style)[field] ?? style.missing),
    'Mayagüez, "PR"',
  ]);
  const cased = (cell: string) =>
    ({ lower: cell.toLowerCase(), upper: cell.toUpperCase(), 'as is': cell })[style.letters];
  const table = [[...columns.map(([name]) => name), 'City'], ...rows].map((row) => row.map(cased));
  return style.indexed ? table.map((row, at) => [at ? `${at - 1}` : '', ...row]) : table;
}

async function fileOf(lake: TestLake, [header = [], ...rows]: string[][], style: Style): Promise<Buffer> {
  const objects = rows.map((row) =>
    JSON.stringify(Object.fromEntries(header.map((name, at) => [name || 'index', row[at]]))),
  );
  const table = [
    ...(style.titled ? [['Flights, as of today'], []] : []),
    header,
    ...rows.flatMap((row) => (style.gaps ? [row, []] : [row])),
  ];
  if (style.container === 'xlsx')
    return xlsx.write(xlsx.utils.book_new(xlsx.utils.aoa_to_sheet(table)), { type: 'buffer' });
  if (style.container === 'parquet') {
    const [source, target] = [lake.write({ rows: objects.join('\n') })[0]!.path, join(lake.folder, 'rows.parquet')];
    await lake.query(
      `COPY (FROM read_ndjson('${source}', dateformat = '%Y-%m-%d', timestampformat = '%Y-%m-%dT%H')) TO '${target}'`,
    );
    return readFileSync(target);
  }
  const quote = (cell: string) => (style.quoted || /[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const text = (style.container === 'json' ? objects : table.map((row) => row.map(quote).join(style.container))).join(
    style.newline,
  );
  const marked = style.encoding === 'bom' || style.encoding === 'utf16le';
  return Buffer.from((marked ? '\uFEFF' : '') + text, style.encoding === 'bom' ? 'utf8' : style.encoding);
}

it.each(Object.entries(LAYOUTS))(
  'reads any flight back the same from %s, in any spelling and container',
  async (_, names) => {
    const property = fc.asyncProperty(
      fc.array(anyFlight, { minLength: 5, maxLength: 25 }),
      anyStyle.map((style) => ({ ...style, names })),
      async (some, style) => {
        const [lake, flights] = [newLake(), [ANCHOR, ...some].map((flight, number) => ({ ...flight, number }))];
        const file = await fileOf(lake, tableOf(flights, style), style);
        const packed = { none: file, gzip: gzipSync(file), zip: zip({ file }) }[style.packing];
        expect(await lake.ingest({ packed })).toMatchObject({ rows_in: flights.length, kept: flights.length });
        expect(await lake.flights()).toMatchObject(flights.map(expectedRow));
      },
    );
    await fc.assert(property, { numRuns: 8, endOnFailure: true });
  },
);
