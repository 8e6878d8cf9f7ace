import fc from 'fast-check';
import { TarmacError } from '@tarmac/core';
import { ALL_FLIGHTS, changed, csvOf, fullMonth, OUTCOMES, type Row, without } from './full-month';
import { testLakes } from './test-lake';

const newLake = testLakes();
const ORIGINAL = fullMonth();
const NAMES = ['OP_UNIQUE_CARRIER', 'OP_CARRIER_FL_NUM'];
const OPTIONAL = [...OUTCOMES, 'TAIL_NUM', 'CRS_ARR_TIME', 'DISTANCE'];

const places = fc.uniqueArray(fc.nat(ORIGINAL.length - 1), { minLength: 1, maxLength: 12 });
const FILTERS: Record<string, (row: Row) => boolean> = {
  all: () => true,
  'on time': (row) => row.ARR_DELAY !== '' && Number(row.ARR_DELAY) < 15,
  late: (row) => Number(row.ARR_DELAY) >= 15,
  flown: (row) => !row.CANCELLED,
  'one carrier': (row) => row.OP_UNIQUE_CARRIER === 'AA',
  'first days': (row) => row.FL_DATE! < '2024-01-09',
};

/** All the harm that is done to one copy. */
const damage = fc.record({
  unreadable: fc.option(
    fc.tuple(places, fc.constantFrom('ARR_DELAY', 'CRS_DEP_TIME', 'FL_DATE', 'ORIGIN', 'OP_CARRIER_FL_NUM')),
    { freq: 2 },
  ),
  blanks: fc.option(fc.tuple(places, fc.subarray([...OUTCOMES, 'TAIL_NUM'], { minLength: 1 })), { freq: 2 }),
  missingRows: fc.option(places, { freq: 2 }),
  filter: fc.oneof(fc.constant('all'), fc.constantFrom(...Object.keys(FILTERS))),
  missingColumns: fc.oneof(fc.constant([]), fc.constant(OUTCOMES), fc.subarray([...OPTIONAL, ...NAMES])),
  /** How many lines from the end it is cut off, and after how many characters of that line. */
  cut: fc.option(fc.tuple(fc.nat(30), fc.integer({ min: 1, max: 20 })), { freq: 2 }),
});
type Damage = typeof damage extends fc.Arbitrary<infer T> ? T : never;

function copyWith({ unreadable, blanks, missingRows, filter, missingColumns, cut }: Damage): string {
  let rows = ORIGINAL;
  if (unreadable) rows = changed(rows, unreadable[0], { [unreadable[1]]: '#REF!' });
  if (blanks) rows = changed(rows, blanks[0], Object.fromEntries(blanks[1].map((column) => [column, ''])));
  rows = rows.filter((_, n) => !missingRows?.includes(n) && FILTERS[filter]!(ORIGINAL[n]!));
  const text = csvOf(without(rows, ...missingColumns));
  if (!cut) return text;
  const kept = text
    .trimEnd()
    .split('\n')
    .slice(0, -cut[0] || undefined);
  const last = kept.pop()!;
  return [...kept, last.slice(0, Math.min(cut[1], last.lastIndexOf(',ATL')))].join('\n');
}

const UNHARMED: Damage = {
  unreadable: null,
  blanks: null,
  missingRows: null,
  filter: 'all',
  missingColumns: [],
  cut: null,
};
/** The first copy has a cancelled flight as flown, and the second has nothing but its flag to be known by. */
const MISLEADING: Damage[] = [
  { ...UNHARMED, missingColumns: ['CANCELLED', 'CANCELLATION_CODE'] },
  { ...UNHARMED, missingColumns: [...NAMES, ...OPTIONAL.filter((column) => column !== 'CANCELLED')] },
];
/** It lacks one row, and makes the diverted flights look cancelled. */
const GUESSING: Damage[] = [
  { ...UNHARMED, missingRows: [382], missingColumns: ['DEP_DELAY', 'CANCELLED', 'DIVERTED'] },
];

it('loses no fact to any sequence of damaged or partial copies', async () => {
  const clean = newLake();
  await clean.ingest({ original: csvOf(ORIGINAL) });
  const facts = await clean.query(ALL_FLIGHTS);
  const known = new Set(facts.map((row) => JSON.stringify(row)));
  await fc.assert(
    fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 3 }), async (damages) => {
      const lake = newLake();
      await lake.ingest({ original: csvOf(ORIGINAL) });
      let removed = 0;
      for (const each of damages) {
        const summary = await lake.ingest({ copy: copyWith(each) }).catch((error) => {
          if (!(error instanceof TarmacError)) throw error;
        });
        expect(summary?.rows_changed ?? 0).toBe(0);
        removed += (summary?.rows_removed ?? 0) - (summary?.rows_added ?? 0);
      }
      const rows = await lake.query(ALL_FLIGHTS);
      expect(rows.filter((row) => !known.has(JSON.stringify(row)))).toEqual([]);
      expect(rows).toHaveLength(facts.length - removed);
      // A copy that only lacks a few whole rows cannot be told from a correction, until the original comes again.
      expect(removed).toBeLessThanOrEqual(damages.some(({ missingRows }) => missingRows) ? facts.length / 100 : 0);
      if (removed) await lake.ingest({ original: csvOf(ORIGINAL) });
      expect(await lake.query(ALL_FLIGHTS)).toEqual(facts);
    }),
    { numRuns: Number(process.env['PROPERTY_RUNS'] ?? 10), endOnFailure: true, examples: [[MISLEADING], [GUESSING]] },
  );
}, 1_800_000);
