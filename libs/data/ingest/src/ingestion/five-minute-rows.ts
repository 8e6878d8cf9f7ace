import type { Reading } from './reading';

// Unless it is told not to, IEM adds a row every five minutes that has no temperature and no precipitation. Taken as
// reports, these would hide the last whole one, and outnumber the reports in every share.

export const FIVE_MINUTE_ROW = 'a five-minute reading between reports, not a report';

/** Of a row as its columns have it, before its METAR fills any. */
export const SPARSE = `coalesce(temp_c, dewpoint_c, precip_mm) IS NULL
  AND (coalesce(metar, 'M') IN ('M', 'null') OR contains(metar, 'MADISHF'))`;

const CANDIDATE = 'sparse AND reason IS NULL AND minute(observed_utc) % 5 = 0';
const within = (minutes: number): string => `(PARTITION BY station ORDER BY observed_utc
  RANGE BETWEEN INTERVAL ${minutes} MINUTE PRECEDING AND INTERVAL ${minutes} MINUTE FOLLOWING)`;

/**
 * A station with a broken thermometer has such rows too. But it has no whole reports beside them, or it makes all its
 * reports on the five minutes and further apart.
 */
const FIVE_MINUTE_LINES = `
  SELECT line FROM checked
  WHERE reason IS NULL AND station IN (SELECT station FROM checked WHERE ${CANDIDATE})
  QUALIFY ${CANDIDATE} AND bool_or(NOT sparse) OVER ${within(90)}
    AND (count(*) FILTER (${CANDIDATE}) OVER ${within(5)} > 1
      OR bool_or(NOT sparse AND minute(observed_utc) % 5 <> 0) OVER ${within(60)})`;

/** Gives these rows of `checked` a reason. */
export function setAsideFiveMinuteRows({ session }: Reading): Promise<void> {
  return session.run(`UPDATE checked SET reason = '${FIVE_MINUTE_ROW}' WHERE line IN (${FIVE_MINUTE_LINES})`);
}
