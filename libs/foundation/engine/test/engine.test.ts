import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { DuckDb, DuckDbEngine, FloatTable, type Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { FolderLake } from '@tarmac/lake';

const { signal } = new AbortController();
const root = mkdtempSync(join(tmpdir(), "tarmac-test-it's [a] *-"));
const duckdb = await DuckDb.open();
const inSession = <T>(work: (session: Session) => Promise<T>) => duckdb.session(signal, work);
afterAll(async () => {
  await duckdb.close();
  rmSync(root, { recursive: true });
});

test('any text stays text, as a literal and as a name', () =>
  inSession((session) =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: fc.constantFrom(...`a'"\\;-$?\n\0é`) }), async (text) => {
        const name = `x${text.replaceAll('\0', '')}`;
        const row = await session.one(`SELECT ${duckDbDialect.text(text)} AS ${duckDbDialect.identifier(name)}`);
        expect({ ...(row as object) }).toEqual({ [name]: text });
      }),
    ),
  ));

test('values come back as plain JSON', async () => {
  const sql = `SELECT 1::BIGINT a, 9007199254740993 b, 1.25 c, 0.1::FLOAT d, DATE '2024-09-01' e,
    TIMESTAMP '2024-09-01 23:05' f, NULL::TIMESTAMP g`;
  expect(Object.values(await inSession((session) => session.one<object>(sql)))).toEqual([
    ...[1, '9007199254740993', 1.25, 0.1],
    ...['2024-09-01', '2024-09-01T23:05:00Z', null],
  ]);
});

test('typed arrays go in and come out, with NaN for null', () =>
  inSession(async (session) => {
    const values = Float64Array.from({ length: 5000 }, (_, row) => (row % 7 ? row : NaN));
    const table = await FloatTable.create(session, 'numbers', ['x']);
    for (let start = 0; start < 5000; start += 2048)
      table.append([values.subarray(start)], Math.min(2048, 5000 - start));
    table.close();
    expect(await session.one('SELECT count(x) AS n FROM numbers')).toMatchObject({ n: 4285 });
    expect([...(await session.columns('SELECT x::DOUBLE FROM numbers', 'DOUBLE'))[0]!]).toEqual([...values]);
  }));

test('a stream that fails part-way does not pass for a short one', async () => {
  const sql = "SELECT (CASE WHEN i < 3e6 THEN i ELSE error('bad') END)::FLOAT FROM range(4000000) t(i)";
  await expect(inSession((session) => session.columns(sql, 'FLOAT'))).rejects.toThrow(/part-way|bad/);
});

test('a job writes parts that the next job reads, in a folder with any name', async () => {
  const engine = new DuckDbEngine(duckdb, new FolderLake(root));
  const sql = "SELECT i, 'p' || (i % 2) AS part FROM range(5) t(i)";
  const [parts] = await engine.run(
    { inputs: {}, steps: [], outputs: [{ sql, prefix: 'a', partitionBy: 'part' }] },
    signal,
  );
  expect(parts).toMatchObject([
    { partition: 'p0', rows: 3 },
    { partition: 'p1', rows: 2 },
  ]);
  const outputs = [{ sql: 'SELECT * FROM odd WHERE i > 1', prefix: 'b' }];
  expect(await engine.run({ inputs: { odd: parts![1]!.files }, steps: [], outputs }, signal)).toMatchObject([
    [{ rows: 1 }],
  ]);
});

test('aborting stops a running query, with the reason given', async () => {
  const controller = new AbortController();
  const endless = duckdb.session(controller.signal, (session) => {
    setTimeout(() => controller.abort(new Error('enough')), 0);
    return session.run('SELECT sum(hash(i)) FROM range(1e15::BIGINT) t(i)');
  });
  await expect(endless).rejects.toThrow('enough');
});
