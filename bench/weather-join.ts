// One way of giving each flight in a lake its hourly weather readings, as a process of its own so that its memory can
// be measured. Arguments: the way, the lake, the number of readings, and a Parquet file for the ways in plain SQL.
import { type StageContext, withEmbeddedContext } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { attachTable, readCatalog } from '@tarmac/engine/tables';
import { type FeatureSpec, joinFeatures } from '@tarmac/features';
import { openLake } from '@tarmac/lake';

const MEASURES = {
  temp: 'temp_c',
  wind: 'wind_kt',
  sky: 'sky_oktas',
  visibility: 'visibility_mi',
  precip: 'precip_mm',
};
const ENDS = { origin: 'sched_dep_utc', dest: 'sched_arr_utc' };
/** A reading is the last report that is younger than this many minutes. */
const READING_AGE = 70;

const [way, place, asked, output] = process.argv.slice(2) as [string, string, string, string];
const hours = [...Array(Number(asked)).keys()];
const reach = 60 * (hours.length - 1) + READING_AGE;

const readingsAt = (end: string): { name: string; hour: number; column: string }[] =>
  hours.flatMap((hour) =>
    Object.entries(MEASURES).map(([measure, column]) => ({ name: `${end}_h${hour}_${measure}`, hour, column })),
  );
const names = Object.keys(ENDS).flatMap((end) => readingsAt(end).map(({ name }) => name));

async function onTimelines(context: StageContext): Promise<string[]> {
  const readings = { origin: hours.length, dest: hours.length, anchor: 'schedule', fillWithDayMean: false } as const;
  const spec: FeatureSpec = {
    settings: { event: 'arrival', thresholdMin: 15, moment: { kind: 'lead', minutes: 0 }, readings },
    names,
  };
  const { files } = await joinFeatures(context, spec, await readCatalog(context.lake));
  return Promise.all(files.map((key) => context.lake.localPath(key)));
}

/** By day, each report is filed under every day whose flights may need it, and the day is part of the key. */
function rangeJoin(end: string, instant: string, byDay: boolean): string {
  const columns = readingsAt(end).map(
    ({ name, hour, column }) =>
      `arg_max_null(${column}, known) FILTER (due - known BETWEEN ${60 * hour} AND ${60 * hour + READING_AGE - 1})::FLOAT AS ${name}`,
  );
  const days = `(SELECT *, unnest(generate_series(known // 1440, (known + ${reach}) // 1440)) AS day FROM reports)`;
  return `
    SELECT id, ${columns.join()}
    FROM (SELECT rowid AS id, ${end} AS code, epoch_ms(${instant}) // 60000 AS due FROM numbered) f
    JOIN ${byDay ? days : 'reports'} r
      ON airport = code AND known <= due AND known > due - ${reach} ${byDay ? 'AND day = due // 1440' : ''}
    GROUP BY id`;
}

async function inSql({ lake, duckdb, signal }: StageContext): Promise<string[]> {
  const { tables } = await readCatalog(lake);
  await duckdb.session(signal, async (session) => {
    for (const table of ['flights', 'weather', 'airports'] as const)
      await attachTable(session, lake, table, tables[table]);
    const known = 'epoch_ms(known_utc) // 60000 AS known';
    const reports = `SELECT airport, ${known}, ${Object.values(MEASURES).join()} FROM weather JOIN airports USING (station)`;
    await session.define({ name: 'reports', sql: reports });
    await session.define({ name: 'numbered', sql: 'FROM flights' });
    const joins = Object.entries(ENDS).map(
      ([end, instant]) => `LEFT JOIN (${rangeJoin(end, instant, way === 'day')}) at_${end} ON at_${end}.id = n.rowid`,
    );
    const rows = `SELECT n.*, ${names.join()} FROM numbered n ${joins.join(' ')}`;
    await session.run(`COPY (${rows}) TO ${duckDbDialect.text(output)} (FORMAT parquet)`);
  });
  return [output];
}

const files = await withEmbeddedContext(await openLake(place), {}, way === 'timelines' ? onTimelines : inSql);
console.log(JSON.stringify({ files, names }));
