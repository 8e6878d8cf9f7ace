import { DuckDb } from '@tarmac/engine';
import { duckDbDialect as dialect } from '@tarmac/engine/sql';
import type { TreeSettings } from '@tarmac/learning/xgboost';
import { labelSql } from '@tarmac/models';
import type { RawFiles } from './generator';
import type { Cost } from './measure';
import { measurePython } from './python';
import { fittedDays, type TarmacRun, withFeatures } from './tarmac';

/** The columns that the features need. The peers and the floor read no others. */
export const FLIGHT_COLUMNS = [
  ...['FlightDate', 'Reporting_Airline', 'Tail_Number', 'Flight_Number_Reporting_Airline', 'Origin', 'Dest'],
  ...['CRSDepTime', 'CRSArrTime', 'CRSElapsedTime', 'Distance', 'DepDelay', 'ArrDelay'],
];
export const WEATHER_COLUMNS = [
  ...['station', 'valid', 'tmpf', 'dwpf', 'drct', 'sknt', 'gust', 'p01i', 'alti', 'mslp', 'vsby', 'wxcodes'],
  ...[1, 2, 3, 4].flatMap((layer) => [`skyc${layer}`, `skyl${layer}`]),
];

export interface BareFit extends Cost {
  readonly rows: number;
  readonly columns: number;
}

/** The time in which DuckDB parses those columns, and keeps nothing. */
export async function bareScan({ flightFiles, weatherFiles }: RawFiles): Promise<{ seconds: number }> {
  const scan = (files: readonly string[], columns: string[], options: string): string => `
    SELECT ${columns.map((column) => `count(${column})`).join()}
    FROM read_csv([${files.map((file) => dialect.text(file)).join()}], header = true, sample_size = 2048, ${options})`;
  const duckdb = await DuckDb.open();
  const seconds = await duckdb.session(new AbortController().signal, async (session) => {
    const start = performance.now();
    await session.run(scan(flightFiles, FLIGHT_COLUMNS, `quote = '"'`));
    await session.run(scan(weatherFiles, WEATHER_COLUMNS, `nullstr = 'M'`));
    return (performance.now() - start) / 1000;
  });
  await duckdb.close();
  return { seconds };
}

/** Writes the rows that a run's model was fitted on, with its inputs. A category is its late share, as in Tarmac. */
export function writeTrainingMatrix(lake: string, run: TarmacRun, path: string): Promise<void> {
  const [from, to] = fittedDays(run.model);
  return withFeatures(lake, run, async (session, features) => {
    const shares = features.filter(({ kind }) => kind === 'category').map(({ name }) => name);
    // A matrix with no missing values is fitted faster, so the floor gets one where Tarmac does.
    const fill = run.model.recipe.features.missing === 'lowest' ? '-1e9' : 'NULL';
    const columns = features.map(
      ({ name }) => `coalesce(${shares.includes(name) ? `${name}_share` : name}, ${fill})::FLOAT AS ${name}`,
    );
    const joins = shares.map(
      (name) =>
        `LEFT JOIN (SELECT ${name}, avg(label)::FLOAT AS ${name}_share FROM training GROUP BY 1) USING (${name})`,
    );
    await session.run(`
      COPY (
        WITH training AS NOT MATERIALIZED (
          SELECT *, ${labelSql(run.model.recipe.target, dialect)} AS label FROM features
          WHERE label IS NOT NULL AND flight_date BETWEEN '${from}' AND '${to}')
        SELECT ${columns.join()}, label FROM training ${joins.join(' ')}
      ) TO ${dialect.text(path)} (FORMAT parquet)`);
  });
}

/** `seconds` is of XGBoost alone. `peakBytes` is of its whole process, which holds the matrix. */
export async function bareFit(matrix: string, { rounds, params }: TreeSettings): Promise<BareFit> {
  const { peakBytes, stdout } = await measurePython('bare_fit.py', [matrix, String(rounds), JSON.stringify(params)]);
  return { ...(JSON.parse(stdout) as Omit<BareFit, 'peakBytes'>), peakBytes };
}
