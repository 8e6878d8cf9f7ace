import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parquetScan, type StageContext, withEmbeddedContext, writeOutput } from '@tarmac/engine';
import { type Catalog, EMPTY_CATALOG, FLIGHT_KEY, SCHEMAS } from '@tarmac/engine/tables';
import {
  type FeatureRequest,
  type FeatureTable,
  GROUP_NAMES,
  joinFeatures,
  planJoin,
  runJoinTask,
  selectFeatures,
} from '@tarmac/features';
import { FolderLake, hashOf, uniqueName } from '@tarmac/lake';
import { monthsOf, tasksFor } from '../src/join-plan';
import { TWO_HOURS } from './compute';
import { loadWorld, makeWorld, type World } from './world';

const root = mkdtempSync(join(tmpdir(), 'tarmac-test-'));
afterAll(() => rmSync(root, { recursive: true }));

const inNewLake = <T>(work: (context: StageContext) => Promise<T>) =>
  withEmbeddedContext(new FolderLake(join(root, uniqueName())), {}, work);

const REQUEST: FeatureRequest = {
  settings: TWO_HOURS,
  groups: GROUP_NAMES,
  include: [],
  exclude: [],
  hindsight: 'refuse',
};
const PARTS = {
  flights: "strftime(flight_date, '%Y-%m')",
  weather: "strftime(observed_utc, '%Y-%m')",
  airports: "'all'",
};

function store({ duckdb, lake, signal }: StageContext, world: World): Promise<Catalog> {
  return duckdb.session(signal, async (session) => {
    await loadWorld(session, world);
    const tables = { ...EMPTY_CATALOG.tables };
    for (const table of ['flights', 'weather', 'airports'] as const) {
      const columns = Object.keys(SCHEMAS[table]);
      const sql = `SELECT ${columns}, ${PARTS[table]} AS part FROM ${table}`;
      for (const { partition, files, rows } of await writeOutput(session, lake, {
        sql,
        prefix: uniqueName(),
        partitionBy: 'part',
      })) {
        const content = await session.all<Record<string, unknown>>(
          `FROM (${sql}) WHERE part = '${partition}' ORDER BY ALL`,
        );
        const filled = columns.filter((column) => content.some((row) => row[column] !== null));
        tables[table] = [...tables[table], { name: partition, hash: hashOf(content), files, rows, filled }];
      }
    }
    return { ...EMPTY_CATALOG, tables };
  });
}

const rowsOf = ({ duckdb, lake, signal }: StageContext, { files }: FeatureTable) =>
  duckdb.session(signal, (session) =>
    session.all(`FROM ${parquetScan(files.map((key) => lake.address(key)))} ORDER BY ${FLIGHT_KEY}`),
  );

// 28 January to mid-June, with nothing in March and April.
const long = makeWorld(1, { days: 140, aircraft: 3 });
const monthOf = (day: number) => new Date(day * 86_400_000).getUTCMonth() + 1;
const world = { ...long, flights: long.flights.filter(({ day }) => ![3, 4].includes(monthOf(day))) };

test('the join has one row a flight, however the months are shared out', async () => {
  const joined = (byMonth: boolean) =>
    inNewLake(async (context) => {
      const catalog = await store(context, world);
      const { spec } = selectFeatures(REQUEST, catalog);
      expect(planJoin(spec, catalog)).toHaveLength(1);
      const alone = monthsOf(spec, catalog).flatMap((month) => tasksFor(spec, catalog, [month]));
      for (const task of byMonth ? alone : []) await runJoinTask(context, JSON.parse(JSON.stringify(task)));
      return rowsOf(context, await joinFeatures(context, spec, catalog));
    });
  const together = await joined(false);
  expect(together).toHaveLength(world.flights.length);
  expect(await joined(true)).toEqual(together);
});

test('a new month joins again only the months that it touches', () =>
  inNewLake(async (context) => {
    const before = await store(context, { ...world, flights: world.flights.filter(({ day }) => monthOf(day) < 6) });
    const { spec } = selectFeatures(REQUEST, before);
    const first = await joinFeatures(context, spec, before);
    expect(await joinFeatures(context, spec, before)).toEqual(first);
    const second = await joinFeatures(context, spec, await store(context, world));
    const kept = second.files.filter((file) => first.files.includes(file));
    expect(kept.map((file) => /2024-\d\d/.exec(file)![0]).sort()).toEqual(['2024-01', '2024-02']);
  }));

describe('choosing features', () => {
  const catalogOf = (changed: World) => inNewLake((context) => store(context, changed));

  test('a group whose columns the data lacks is left out, with a line that says so', async () => {
    const flights = makeWorld(2).flights.map((flight) => ({ ...flight, tail: null }));
    const { features, omitted } = selectFeatures(REQUEST, await catalogOf({ flights, reports: [] }));
    expect([...new Set(features.map(({ group }) => group))]).toEqual(['schedule', 'history', 'congestion', 'network']);
    expect(omitted).toEqual([
      'The weather features are left out: the data has no weather.',
      'The aircraft features are left out: the data has no tail_number.',
    ]);
  });

  test('hindsight is refused, dropped or allowed, as the request says', async () => {
    const catalog = await catalogOf(makeWorld(2));
    const names = (hindsight: FeatureRequest['hindsight']) =>
      selectFeatures({ ...REQUEST, include: ['dep_delay'], hindsight }, catalog).spec.names;
    expect(() => names('refuse')).toThrow(/dep_delay would not be known.*allow_hindsight/);
    expect(names('drop')).not.toContain('dep_delay');
    expect(names('allow')).toContain('dep_delay');
  });

  test('an unknown name is an error that suggests the nearest', () => {
    expect(() => selectFeatures({ ...REQUEST, exclude: ['origin_winds'] }, EMPTY_CATALOG)).toThrow(
      /nearest are origin_wind,/,
    );
  });
});

test('joins a month again when its saved files are gone', () =>
  inNewLake(async (context) => {
    const catalog = await store(context, world);
    const { spec } = selectFeatures({ ...REQUEST, groups: ['schedule'] }, catalog);
    const first = await joinFeatures(context, spec, catalog);
    await context.lake.remove(first.files[0]);
    await expect(context.lake.localPath(first.files[0])).rejects.toThrow('Run the command again');
    const second = await joinFeatures(context, spec, catalog);
    expect([second.rows, second.files.slice(1)]).toEqual([first.rows, first.files.slice(1)]);
    await context.lake.localPath(second.files[0]);
  }));
