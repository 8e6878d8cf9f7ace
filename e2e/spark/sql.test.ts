import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { WrittenPart } from '@tarmac/engine';
import type { Dialect } from '@tarmac/engine/sql';
import { FolderLake } from '@tarmac/lake';
import { scratchFolders } from '../support/cli';
import { ENCODINGS, encodingsOf, FEATURE_ROWS } from './encodings';
import { ask, onEngine, store } from './engines';

const newFolder = scratchFolders();

const TEXTS = [
  "it's",
  'back\\slash\\',
  '"; DROP TABLE t; --',
  '${spark.app.id} $$ {x}',
  'two\nlines\t',
  'Zürich ✈ 🛫',
  '',
];
const ODD_NAME = 'a `b` "c" d.e';

/** Every mixture of a key, a time and a value, nulls among them. */
const QUESTIONS = ['a', 'b', 'unknown', null].flatMap((key) => [-1, 0, 1, 4, 5, 9, null].map((at) => ({ key, at })));
const FACTS = [
  { key: 'a', known: 0, value: 10 },
  { key: 'a', known: 4, value: null },
  { key: 'a', known: 9, value: 30 },
  { key: 'b', known: 5, value: 40 },
  { key: 'b', known: null, value: 50 },
  { key: null, known: 1, value: 60 },
];

function values(rows: object[]): string {
  const literal = (value: unknown) => (typeof value === 'string' ? `'${value}'` : String(value));
  const tuples = rows.map((row, id) => `(${[id, ...Object.values(row)].map(literal)})`);
  return `SELECT * FROM (VALUES ${tuples}) v(id, ${Object.keys(rows[0]).map((name) => `c_${name}`)})`;
}

function expectedAnswers(matches: (question: (typeof QUESTIONS)[0], fact: (typeof FACTS)[0]) => boolean) {
  return QUESTIONS.map((question, id) => {
    const known = FACTS.filter((fact) => fact.known !== null && question.at !== null && fact.known <= question.at);
    const [latest] = known.filter((fact) => matches(question, fact)).sort((a, b) => b.known! - a.known!);
    return { id, c_key: question.key, c_at: question.at, found: latest?.value ?? null, since: latest?.known ?? null };
  });
}

function queries(dialect: Dialect) {
  const asOf = (keys: [string, string][]) =>
    dialect.asOfJoin({
      left: 'SELECT * FROM questions',
      right: 'stored_facts',
      keys,
      time: ['c_at', 'c_known'],
      columns: [
        ['c_value', 'found'],
        ['c_known', 'since'],
      ],
    });
  const minutes = dialect.epochMinutes('instant');
  return {
    texts: TEXTS.map((text, id) => `SELECT ${id} AS id, ${dialect.text(text)} AS ${dialect.identifier(ODD_NAME)}`).join(
      ' UNION ALL ',
    ),
    instants: `SELECT id, ${minutes} AS minutes, ${dialect.timestampAt(minutes)} AS rounded,
      ${dialect.epochMinutes('CAST(instant AS DATE)')} AS midnight FROM instants`,
    keyed: asOf([['c_key', 'c_key']]),
    keyless: asOf([]),
  };
}

describe.each(['duckdb', 'spark'] as const)('SQL on %s', (name) => {
  const answers: Record<string, unknown[]> = {};
  let expectedEncodings: Record<string, object[]>;
  let parts: WrittenPart[][];
  let lake: FolderLake;

  beforeAll(async () => {
    const folder = join(newFolder(), 'a lake [1] 100% {x}');
    mkdirSync(folder);
    lake = new FolderLake(folder);
    const work = async (context) => {
      const instants = `SELECT * FROM (VALUES (0, TIMESTAMP '1969-12-31 23:59:30'), (1, TIMESTAMP '2024-03-10 02:30:59'),
        (2, NULL)) v(id, instant)`;
      const inputs = {
        questions: [await store(context, values(QUESTIONS))],
        facts: [await store(context, values(FACTS))],
        instants: [await store(context, instants)],
        features: [await store(context, FEATURE_ROWS)],
      };
      const { dialect } = context.engine;
      const encodings = await encodingsOf(context, dialect);
      expectedEncodings = encodings.expected;
      const named = Object.entries({ ...queries(dialect), encoded: encodings.sql });
      const split = 'SELECT id, c_key AS part FROM facts WHERE c_key IS NOT NULL';
      const outputs = [
        { sql: split, prefix: 'out/split', partitionBy: 'part' },
        { sql: `${split} AND id < 0`, prefix: 'out/none', partitionBy: 'part' },
        ...named.map(([prefix, sql]) => ({ sql, prefix: `out/${prefix}` })),
      ];
      const steps = [{ name: 'stored_facts', sql: 'SELECT * FROM facts' }];
      parts = await context.engine.run({ inputs, steps, outputs }, context.signal);
      const read = ({ files }: WrittenPart) => ask(context, { t: files }, 'SELECT * FROM t ORDER BY id');
      answers.split = await Promise.all(parts[0].map(read));
      for (const [index, [query]] of named.entries()) answers[query] = await read(parts[index + 2][0]);
    };
    // 02:30 on that day does not exist in this zone.
    await onEngine(lake, name, work, { settings: { TZ: 'America/New_York' } });
  }, 900_000);

  it('keeps text and names as they are', () => {
    expect(answers.texts).toEqual(TEXTS.map((text, id) => ({ id, [ODD_NAME]: text })));
  });

  it('counts minutes in UTC, rounding down', () => {
    const minutesOf = (instant: string) => Date.parse(instant) / 60_000;
    expect(answers.instants).toEqual([
      { id: 0, minutes: -1, rounded: '1969-12-31T23:59:00Z', midnight: -1440 },
      {
        id: 1,
        minutes: minutesOf('2024-03-10T02:30Z'),
        rounded: '2024-03-10T02:30:00Z',
        midnight: minutesOf('2024-03-10'),
      },
      { id: 2, minutes: null, rounded: null, midnight: null },
    ]);
  });

  it('joins each row to the latest fact of its key, even one whose value is null', () => {
    expect(answers.keyed).toEqual(expectedAnswers(({ key }, fact) => key !== null && key === fact.key));
  });

  it('joins by time alone', () => {
    expect(answers.keyless).toEqual(expectedAnswers(() => true));
  });

  it.each(Object.keys(ENCODINGS))('encodes every row as serving does, with %s', (encoding) => {
    expect(answers.encoded).toMatchObject(expectedEncodings[encoding]);
  });

  it('splits an output by a column that it does not store', () => {
    expect(parts[0].map(({ partition, rows }) => [partition, rows])).toEqual([
      ['a', 3],
      ['b', 2],
    ]);
    expect(answers.split).toEqual([[0, 1, 2].map((id) => ({ id })), [3, 4].map((id) => ({ id }))]);
    expect(parts[1]).toEqual([]);
  });

  it('leaves only the files that it reports', async () => {
    const left = [...(await lake.list('out')), ...(await lake.list('spark'))].map(({ key }) => key);
    expect(left).toEqual(parts.flatMap((output) => output.flatMap(({ files }) => files)).sort());
  });
});
