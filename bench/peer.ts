import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import holidays from '@18f/us-federal-holidays';
import type { Session } from '@tarmac/engine';
import { dateOf, dayOf, type FeatureInfo } from '@tarmac/features';
import { FLIGHT_COLUMNS, WEATHER_COLUMNS } from './floor';
import type { RawFiles } from './generator';
import { type Measured, totalOf } from './measure';
import { measurePython } from './python';
import { fittedDays, type TarmacRun, withFeatures } from './tarmac';

export const PEERS = {
  pandas: 'pandas + LightGBM',
  polars: 'Polars + LightGBM',
  spark: 'PySpark + MLlib',
} as const;
export type Peer = keyof typeof PEERS;

/** What a peer is to do again. */
export interface Contest {
  readonly raw: RawFiles;
  readonly run: TarmacRun;
  readonly lake: string;
  readonly folder: string;
}

interface Answer {
  readonly auc: number;
  readonly train: number;
  readonly test: number;
  readonly trees: number;
  readonly features: readonly string[];
}

export interface Agreement {
  readonly flights: number;
  readonly features: number;
  /** Of Tarmac's features, those that the peer does not have. */
  readonly missing: readonly string[];
  /** Those that it has other values of, each with the number of flights. */
  readonly differing: Readonly<Record<string, number>>;
}

export interface PeerRun extends Omit<Measured, 'stdout'> {
  /** A peer that was stopped has neither. */
  readonly answer?: Omit<Answer, 'features'>;
  readonly agreement?: Agreement;
}

const STAGES = ['ingest', 'join', 'check', 'matrix', 'fit', 'rest'];
const CHECKED_FLIGHTS = 20_000;
/** Tarmac keeps weather to two decimals, and a trend is the difference of two such. */
const WEATHER_TOLERANCE = 0.011;
const TOLERANCE = 0.0001;

function holidaysOf({ firstDay, days }: RawFiles): number[] {
  const [first, last] = [firstDay, firstDay + days].map((day) => parseInt(dateOf(day))) as [number, number];
  return Array.from({ length: last - first + 2 }, (_, index) => first + index)
    .flatMap((year) => holidays.allForYear(year, { shiftSaturdayHolidays: false, shiftSundayHolidays: false }))
    .map(({ dateString }) => dayOf(`${dateString} UTC`) - firstDay);
}

/** bench/peers/job.py reads this. */
function jobOf({ raw, run: { model } }: Contest, features: string[], checkFile: string): object {
  return {
    flight_files: raw.flightFiles,
    weather_files: raw.weatherFiles,
    flight_columns: FLIGHT_COLUMNS,
    weather_columns: WEATHER_COLUMNS,
    zones: Object.fromEntries(raw.airports.map(({ code, zone }) => [code, zone])),
    holidays: holidaysOf(raw),
    first_date: dateOf(raw.firstDay),
    days: raw.days,
    features,
    fit_until: dayOf(fittedDays(model)[1]) + 1 - raw.firstDay,
    test_from: dayOf(model.days.test![0]) - raw.firstDay,
    trees: model.recipe.model.boosted_trees,
    prior_rows: model.recipe.features.prior_rows,
    check_file: checkFile,
    check_every: Math.ceil(raw.flights / CHECKED_FLIGHTS),
  };
}

/** Counts, for each feature, the flights of the table `peer` whose value is not that of the table `features`. */
async function differences(
  session: Session,
  { airports, firstDay }: RawFiles,
  numbers: readonly FeatureInfo[],
): Promise<Pick<Agreement, 'flights' | 'differing'>> {
  const counts = numbers.map(({ name, group }) => {
    const near = `abs(p.${name} - t.${name}) <= ${group === 'weather' ? WEATHER_TOLERANCE : TOLERANCE}`;
    return `count_if(NOT coalesce(${near}, p.${name} IS NULL AND t.${name} IS NULL))::INTEGER AS ${name}`;
  });
  const { flights, ...found } = await session.one<Record<string, number> & { flights: number }>(`
    SELECT count(*) AS flights, ${counts.join()}
    FROM peer p LEFT JOIN features t ON t.flight_date = DATE '${dateOf(firstDay)}' + p.day::INTEGER
      AND t.flight_number::INTEGER = p.number::INTEGER
      AND t.origin = [${airports.map(({ code }) => `'${code}'`).join()}][p.origin::INTEGER + 1]`);
  return { flights, differing: Object.fromEntries(Object.entries(found).filter(([, rows]) => rows > 0)) };
}

function agreementOf({ lake, run, raw }: Contest, has: readonly string[], checkFile: string): Promise<Agreement> {
  return withFeatures(lake, run, async (session, features) => {
    await session.attach('peer', [checkFile]);
    const numbers = features.filter(({ name, kind }) => kind === 'number' && has.includes(name));
    const missing = features.map(({ name }) => name).filter((name) => !has.includes(name));
    return { ...(await differences(session, raw, numbers)), features: features.length, missing };
  });
}

/** Runs a peer on the same files, and compares its features with Tarmac's. Writing those out is not counted. */
export async function runPeer(peer: Peer, contest: Contest, limitSeconds?: number): Promise<PeerRun> {
  const [jobFile, checkFile] = [join(contest.folder, 'job.json'), join(contest.folder, `${peer}.parquet`)];
  const names = await withFeatures(contest.lake, contest.run, async (_, features) => features.map(({ name }) => name));
  await writeFile(jobFile, JSON.stringify(jobOf(contest, names, checkFile)));
  const starts = Object.fromEntries(STAGES.map((stage) => [stage, new RegExp(`^stage: ${stage}$`)]));
  const measured = await measurePython(`${peer}_peer.py`, [jobFile], { stages: starts, limitSeconds });
  const { check: _, ...stages } = measured.stages;
  const cost = { ...totalOf(Object.values(stages)), stages, stopped: measured.stopped };
  if (measured.stopped) return cost;
  const { features, ...answer } = JSON.parse(measured.stdout) as Answer;
  return { ...cost, answer, agreement: await agreementOf(contest, features, checkFile) };
}
