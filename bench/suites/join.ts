import { join } from 'node:path';
import { packagePath } from '@tarmac/core';
import { DuckDb, parquetScan } from '@tarmac/engine';
import { generatedFiles, pathsOf, type Size } from '../generator';
import { measure, type Measured } from '../measure';
import { count, megabytes, type Result, seconds, times } from '../result';
import { measureTarmac, USERS_NODE } from '../tarmac';
import { announce, inScratch } from '../workspace';

export interface JoinOptions extends Size {
  readonly readings: number;
  readonly limit?: number;
}

const WAYS = {
  timelines: "Tarmac's as-of look-ups",
  range: 'range condition with aggregation',
  day: 'the same, with a key of airport and day',
};

/** The rows that only one of two joins has. */
async function differingRows(...runs: readonly [Measured, Measured]): Promise<number> {
  const [ours, theirs] = runs.map(({ stdout }) => {
    const { files, names } = JSON.parse(stdout) as { files: string[]; names: string[] };
    return `SELECT hash(flight_date, flight_number, origin, ${names.join()}) FROM ${parquetScan(files)}`;
  });
  const duckdb = await DuckDb.open();
  const { rows } = await duckdb.session(new AbortController().signal, (session) =>
    session.one<{ rows: number }>(
      `SELECT count(*) AS rows FROM ((${ours} EXCEPT ALL ${theirs}) UNION ALL (${theirs} EXCEPT ALL ${ours}))`,
    ),
  );
  await duckdb.close();
  return rows;
}

async function cellsOf(run: Measured, ours: Measured): Promise<string[]> {
  const figures = [seconds(run.seconds), times(run.seconds / ours.seconds), megabytes(run.peakBytes)];
  if (run.stopped) return [...figures.map((figure) => `over ${figure}`), ''];
  return [...figures, run === ours ? '' : count(await differingRows(ours, run))];
}

export async function joins(options: JoinOptions): Promise<Result> {
  announce('Generating files');
  const raw = await generatedFiles(options);
  return inScratch(async (folder) => {
    const lake = join(folder, 'lake');
    await measureTarmac(['ingest', ...pathsOf(raw)], lake);
    const [runs, rows]: [Measured[], string[][]] = [[], []];
    for (const [way, name] of Object.entries(WAYS)) {
      announce(`Joining: ${name}`);
      const args = [way, lake, String(options.readings), join(folder, `${way}.parquet`)];
      const limitSeconds = way === 'timelines' ? undefined : options.limit;
      const run = await measure(USERS_NODE, [packagePath('dist/bench/weather-join.js'), ...args], { limitSeconds });
      runs.push(run);
      rows.push([name, ...(await cellsOf(run, runs[0]!))]);
    }
    return {
      title: `${count(raw.flights)} generated flights joined with ${options.readings} hourly readings at each end`,
      tables: [{ header: ['join', 'wall time', "against Tarmac's", 'peak memory', 'rows that differ'], rows }],
      targets: [],
      notes: ['Each reads the same lake, and writes every flight with five measures of each reading to Parquet.'],
      figures: runs.map(({ seconds, peakBytes, stopped }, at) => ({ join: rows[at]![0], seconds, peakBytes, stopped })),
    };
  });
}
