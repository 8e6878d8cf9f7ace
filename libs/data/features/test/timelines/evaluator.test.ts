import fc from 'fast-check';
import { DuckDb } from '@tarmac/engine';
import { type Definition, Evaluator, planOf } from '@tarmac/features';

const { signal } = new AbortController();
const duckdb = await DuckDb.open();
afterAll(() => duckdb.close());

const formula = (name: string, sql: string): Definition => ({ kind: 'formula', name, sql });

test.each([
  'a + b * 2 - -a',
  'a / nullif(b, 0)',
  'a % 3',
  'floor(a / 2) + abs(b)',
  'least(a, b, 1) - greatest(a, b)',
  'coalesce(a, b, 7)',
  'CASE WHEN a < b OR a IS NULL THEN 1 WHEN a >= 0 AND b IS NOT NULL THEN NULL WHEN a = b THEN 3 ELSE 4 END',
  'CASE WHEN a > b THEN a END',
])('%s means over typed arrays what it means to DuckDB', (sql) =>
  duckdb.session(signal, async (session) => {
    const evaluator = await Evaluator.compile(session, planOf(['a', 'b'], [formula('x', sql)], ['x']));
    await evaluator.load(session);
    const values = '(VALUES (-5), (-1), (0), (4), (NULL))';
    const query = `SELECT a::DOUBLE, b::DOUBLE, (${sql})::DOUBLE FROM ${values} s(a), ${values} t(b)`;
    const [a, b, expected] = await session.columns(query, 'DOUBLE');
    evaluator.column('a').set(a!);
    evaluator.column('b').set(b!);
    evaluator.evaluate(25);
    const withOneZero = (numbers: Float64Array) => [...numbers.subarray(0, 25)].map((value) => value + 0);
    expect(withOneZero(evaluator.column('x'))).toEqual(withOneZero(expected!));
  }),
);

test.each(['a * 0.5', 'CASE WHEN a <> 1 THEN 1 END', 'sqrt(a)'])('%s is refused', (sql) =>
  duckdb.session(signal, (session) =>
    expect(Evaluator.compile(session, planOf(['a'], [formula('x', sql)], ['x']))).rejects.toThrow(
      'A formula cannot hold',
    ),
  ),
);

test.each([undefined, 't'])('a sum counts the facts of its key and window, in any order (sorted by %s)', (sortedBy) =>
  duckdb.session(signal, (session) => {
    const points = fc.array(fc.tuple(fc.constantFrom(0, 1, 5000), fc.nat(60)), {
      minLength: 1,
      maxLength: 200,
      size: 'max',
    });
    return fc.assert(
      fc.asyncProperty(points, points, async (facts, questions) => {
        const rows = facts.map(([key, at]) => `(${key}, ${at}, 1)`);
        const timeline = { name: 'facts', sql: `FROM (VALUES ${rows}) f(key, known_at, n)` };
        const lookup: Definition = { kind: 'sum', name: 'last', timeline, keys: { key: 'k' }, at: 't', minutes: 9 };
        const evaluator = await Evaluator.compile(
          session,
          planOf(['k', 't'], [lookup, formula('x', 'last.n')], ['x']),
          sortedBy,
        );
        await evaluator.load(session);
        evaluator.column('k').set(questions.map(([key]) => key));
        evaluator.column('t').set(questions.map(([, at]) => at));
        evaluator.evaluate(questions.length);
        expect([...evaluator.column('x').subarray(0, questions.length)]).toEqual(
          questions.map(([k, t]) => facts.filter(([key, at]) => key === k && at <= t && at > t - 9).length),
        );
      }),
      { numRuns: 30 },
    );
  }),
);
