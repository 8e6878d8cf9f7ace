// The same commands on both engines: on the US week, in a real S3 server, with two executor processes.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { readCatalog } from '@tarmac/engine/tables';
import { type Lake, openLake, readManifest } from '@tarmac/lake';
import { mean } from '@tarmac/learning';
import { scratchFolders, tarmac, tarmacJson } from '../support/cli';
import { realData } from '../support/real-data';
import { type S3Server, startS3 } from '../support/servers';
import { ask, FOR_MLLIB, onEngine, SMALL_SPARK, TWO_EXECUTORS } from './engines';

const ENGINES = ['duckdb', 'spark'] as const;
const LONG = 3_600_000;
const TEST_FROM = '2024-09-07';
const RECIPE = ['--recipe', 'late-arrival', '--set', `split.test_from=${TEST_FROM}`];
const newFolder = scratchFolders();

const INVENTED_FLIGHTS = `FL_DATE,OP_UNIQUE_CARRIER,TAIL_NUM,OP_CARRIER_FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,DEP_DELAY,CRS_ARR_TIME,ARR_DELAY,CANCELLED,DIVERTED,DISTANCE
2024-09-03,ZZ,N0ZZ,1,JFK,LAX,0800,5,1115,-3,0,0,2475
2024-09-08,ZZ,,2,LAX,JFK,2200,,0630,,1,0,2475
`;

let s3: S3Server;
const sides = {} as Record<(typeof ENGINES)[number], { lake: Lake; stderr: string; result }>;

function on(engine: (typeof ENGINES)[number], settings = {}) {
  return { env: { ...s3.env, ...SMALL_SPARK, ...settings, TARMAC_LAKE: sides[engine].lake.location } };
}

beforeAll(async () => {
  s3 = await startS3();
  const run = async (engine: (typeof ENGINES)[number]) => {
    sides[engine] = { lake: await openLake(s3.lake(), s3.env), stderr: '', result: undefined };
    const command = ['run', realData('us-week-2024-09'), ...RECIPE, '--engine', engine, '--json'];
    const { status, stdout, stderr } = await tarmac(command, on(engine, TWO_EXECUTORS));
    if (status !== 0) throw new Error(stderr);
    Object.assign(sides[engine], { stderr, result: JSON.parse(stdout) });
  };
  await Promise.all(ENGINES.map(run));
}, LONG);

afterAll(() => s3?.stop());

async function filesOf(lake: Lake, table: 'weather' | 'features'): Promise<string[]> {
  const manifests = async () => {
    const keys = (await lake.list('features')).map(({ key }) => key).filter((key) => key.endsWith('.json'));
    return Promise.all(keys.map((key) => readManifest<{ files: string[] }>(lake, key)));
  };
  const parts = table === 'features' ? await manifests() : (await readCatalog(lake)).tables[table];
  return parts.flatMap((part) => part!.files.map((key) => `${lake.location.split('/').at(-1)}/${key}`));
}

it.each([
  ['weather', 89_000],
  ['features', 151_878],
] as const)('makes the same %s, row for row', async (table, fewestRows) => {
  const tables = { here: await filesOf(sides.duckdb.lake, table), there: await filesOf(sides.spark.lake, table) };
  expect(tables.there.every((key) => key.endsWith('.snappy.parquet'))).toBe(true);
  const columnsOf = (name: string) => `(SELECT list(column_name || ' ' || column_type) FROM (DESCRIBE ${name}))`;
  const sql = `SELECT (SELECT count(*) FROM there) AS rows, ${columnsOf('here')} AS expected, ${columnsOf('there')} AS columns,
    (SELECT count(*) FROM (FROM here EXCEPT ALL FROM there)) AS missing,
    (SELECT count(*) FROM (FROM there EXCEPT ALL FROM here)) AS extra`;
  const bucket = await openLake('s3://lake', s3.env);
  const [{ rows, expected, ...found }] = await onEngine(bucket, 'duckdb', (context) => ask(context, tables, sql));
  expect(found).toEqual({ columns: expected, missing: 0, extra: 0 });
  expect(rows).toBeGreaterThanOrEqual(fewestRows);
});

it('trains trees as good, on two executors', () => {
  const { duckdb, spark } = sides;
  expect(spark.stderr).toContain('is running with 2 executors');
  expect(spark.stderr).toContain('with 2 XGBoost workers');
  expect(spark.result.rows).toEqual(duckdb.result.rows);
  expect(duckdb.result.metrics.test.roc_auc).toBeGreaterThan(0.7);
  expect(Math.abs(spark.result.metrics.test.roc_auc - duckdb.result.metrics.test.roc_auc)).toBeLessThan(0.005);
  process.stderr.write(
    `Test AUC: ${ENGINES.map((name) => `${name} ${sides[name].result.metrics.test.roc_auc}`).join(', ')}\n`,
  );
});

describe("Spark's model, with no JVM", () => {
  const withoutJava = () => on('spark', { JAVA_HOME: newFolder() });

  function fileOf(text: string): string {
    const path = join(newFolder(), 'flights.csv');
    writeFileSync(path, text);
    return path;
  }

  function testDays(): string[] {
    const [header, ...lines] = gunzipSync(readFileSync(realData('us-week-2024-09/flights.csv.gz')))
      .toString()
      .trimEnd()
      .split('\n');
    return [header, ...lines.filter((line) => line >= TEST_FROM)];
  }

  async function bothAnswer(flights: string, ...flags: string[]) {
    const command = ['predict', fileOf(flights), ...flags];
    return Promise.all([tarmacJson(command, on('duckdb')), tarmacJson(command, withoutJava())]);
  }

  it('scores the test days as its training said', async () => {
    const { metrics } = await tarmacJson(['evaluate', fileOf(testDays().join('\n'))], withoutJava());
    for (const name of ['roc_auc', 'brier', 'log_loss'])
      expect(metrics.test[name]).toBeCloseTo(sides.spark.result.metrics.test[name], 5);
  });

  it("gives each flight nearly the odds of DuckDB's model", async () => {
    const answers = await bothAnswer(testDays().slice(0, 2001).join('\n'), '--no-reasons');
    const [here, there] = answers.map((side) => side.map(({ probability }) => probability));
    const meanGap = (others: number[]) => mean(here.map((odds, row) => Math.abs(odds - others[row])));
    const [fromSpark, fromConstant] = [meanGap(there), meanGap(here.map(() => mean(here)))];
    process.stderr.write(`Mean gap in odds: ${fromSpark} to Spark's model, ${fromConstant} to a constant\n`);
    expect(there).toHaveLength(2000);
    expect(fromSpark).toBeLessThan(fromConstant / 3);
  });

  it("answers for a carrier that it never saw as DuckDB's model does, with reasons and a warning", async () => {
    const [here, there] = await bothAnswer(INVENTED_FLIGHTS);
    expect(there).toHaveLength(2);
    for (const [row, { probability, warnings, reasons }] of there.entries()) {
      expect(Math.abs(probability - here[row].probability)).toBeLessThan(0.08);
      expect(warnings).toEqual(here[row].warnings);
      expect(warnings).toContainEqual(expect.stringContaining('ZZ'));
      expect(reasons.length).toBeGreaterThan(0);
    }
  });
});

it.each([
  ['linear', 0.005, []],
  // MLlib takes 40 steps of one size here, and Tarmac over a thousand that shrink. That costs about 0.01.
  ['factorization_machine', 0.02, ['model.factorization_machine.iterations=8']],
])(
  'fits a %s model as good',
  async (algorithm, tolerance, more) => {
    const sets = [`model.algorithm=${algorithm}`, 'rows.fraction=0.2', ...more].flatMap((set) => ['--set', set]);
    const train = async (engine: (typeof ENGINES)[number]) =>
      (await tarmacJson(['train', ...RECIPE, ...sets, '--engine', engine], on(engine, FOR_MLLIB))).metrics.test.roc_auc;
    const [here, there] = await Promise.all(ENGINES.map(train));
    process.stderr.write(`Test AUC of ${algorithm}: duckdb ${here}, spark ${there}\n`);
    expect(there).toBeGreaterThan(here - tolerance);
    expect(here).toBeGreaterThan(0.65);
  },
  LONG,
);

it.each(['model.algorithm=neural_network', 'sampling.method=smote'])('refuses %s', async (set) => {
  const { status, stderr } = await tarmac(['train', ...RECIPE, '--set', set, '--engine', 'spark'], on('spark'));
  expect([status, stderr]).toEqual([2, expect.stringContaining('Spark has no')]);
});

it('leaves no plan or step in the lake', async () => {
  expect(await sides.spark.lake.list('spark')).toEqual([]);
});
