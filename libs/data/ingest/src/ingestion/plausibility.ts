import { counted } from '../preprocessing/summary';
import type { Reading } from './reading';

/** Something that one flight may do, but that a file's flights do not do together unless a column was misread. */
interface Doubt {
  /** Null for a flight that cannot show it. */
  readonly sign: string;
  /** It is told where at least this many flights have the sign, and they are at least this share. */
  readonly least: readonly [flights: number, share: number];
  readonly finding: string;
  readonly advice: string;
}

const BLOCK = `datediff('minute', sched_dep_utc, sched_arr_utc)`;
/** Miles a minute from gate to gate, with the strongest wind behind. */
const TOP_SPEED = 12;
const CLOCKS = 'Check that both clocks are local times of day, as HH:MM or hhmm.';

const DOUBTS: readonly Doubt[] = [
  {
    sign: `${BLOCK} < 5 OR ${BLOCK} * ${TOP_SPEED} < distance_mi`,
    least: [1, 0.1],
    finding: 'would take only a few minutes, or less time than the distance needs',
    advice: `${CLOCKS} Check too that the origin and the destination are not swapped.`,
  },
  {
    sign: `${BLOCK} > 240 + distance_mi / 5`,
    least: [2, 0.2],
    finding: 'would take hours longer than the distance needs',
    advice: CLOCKS,
  },
  {
    sign: 'sched_dep_local < 100',
    least: [1, 0.9],
    finding: 'would leave in the hour after midnight',
    advice: 'If the clocks are hours, or dates with no time, write them as HH:MM.',
  },
  {
    sign: 'sched_dep_local BETWEEN 100 AND 459',
    least: [5, 0.15],
    finding: 'would leave between 01:00 and 05:00',
    advice: 'If the clocks are UTC, or lack their AM and PM, say so in each: 21:29Z or 4:29 PM.',
  },
  {
    sign: 'diverted',
    least: [2, 0.25],
    finding: 'count as diverted',
    advice: 'Check the column of diversions, and that the flights that arrived have an arrival delay.',
  },
  {
    sign: 'cancelled',
    least: [3, 0.75],
    finding: 'count as cancelled',
    advice: 'Check the column of cancellations, and that the flights that left have a delay or an actual time.',
  },
  {
    sign: 'abs(coalesce(arr_delay_min, dep_delay_min)) >= 180',
    least: [10, 0.5],
    finding: 'would be three hours or more off their schedule',
    advice: 'Check that delays are in minutes, and that actual and scheduled times are on the same clock.',
  },
  {
    sign: 'origin = dest',
    least: [1, 0.5],
    finding: 'would end where they begin',
    advice: 'Check the two columns of airports.',
  },
];

/** Warns of what is unlikely in the flights of a whole file, which `table` has in the columns of `flights`. */
export async function warnOfDoubts({ session, tell }: Reading, table: string): Promise<void> {
  const counts = DOUBTS.map(({ sign }) => `[coalesce(count_if(${sign}), 0), count(${sign})]`);
  const { found } = await session.one<{ found: [number, number][] }>(
    `SELECT CAST([${counts.join(', ')}] AS INTEGER[][]) AS found FROM ${table}`,
  );
  for (const [at, { least, finding, advice }] of DOUBTS.entries()) {
    const [flights, of] = found[at]!;
    if (flights < least[0] || flights < least[1] * of) continue;
    tell('warning', `${flights.toLocaleString('en-US')} of ${counted(of, 'flight')} ${finding}. ${advice}`);
  }
}
