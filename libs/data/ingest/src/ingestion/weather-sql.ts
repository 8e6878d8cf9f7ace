import { SCHEMAS } from '@tarmac/engine/tables';
import { CORRECTION, MEASURE_NAMES, MEASURES, METAR_START } from '@tarmac/formats';

const isPossible = (measure: keyof typeof MEASURES): string =>
  `r.${measure} BETWEEN ${MEASURES[measure].join(' AND ')}`;

/** By the Magnus formula. */
const HUMIDITY = `least(100, 100 * exp(17.625 * dewpoint_c / (243.04 + dewpoint_c) - 17.625 * temp_c / (243.04 + temp_c)))`;

const VALUES: Partial<Record<keyof typeof SCHEMAS.weather, string>> = {
  // Adding 0 turns a negative zero into a plain one.
  ...Object.fromEntries(MEASURE_NAMES.map((measure) => [measure, `round(${measure}, 2) + 0`])),
  observed_utc: 'as_instant(observed)',
  known_utc: 'as_instant(greatest(known, observed))',
  humidity_pct: `round(coalesce(humidity_pct, CASE WHEN temp_c + dewpoint_c IS NOT NULL THEN ${HUMIDITY} END), 2)`,
  // A calm has no direction.
  wind_dir_deg: 'CASE WHEN wind_kt IS DISTINCT FROM 0 THEN round(wind_dir_deg, 2) END',
};

/** On a wall clock, the second report with one label in the hour that repeats belongs to the second such hour. */
const REPEATED_HOUR = `CASE
  WHEN m.wall - z.before < z.change AND m.wall - z.after >= z.change
    AND r.line > min(r.line) OVER (PARTITION BY s.id, m.wall) THEN z.before - z.after ELSE 0 END`;

/** How far the time in a row's raw METAR is from the row's own, in minutes either way. */
const METAR_GAP = `abs(time_of_day(observed + 720 - TRY_CAST(regexp_extract(metar, '${METAR_START}', 3) AS INTEGER) * 60
  - TRY_CAST(regexp_extract(metar, '${METAR_START}', 4) AS INTEGER)) - 720)`;

const REASON = `CASE
  WHEN r.fault IS NOT NULL THEN r.fault
  WHEN r.unwanted IS NOT NULL THEN r.unwanted
  WHEN s.id IS NULL THEN 'the station is missing'
  WHEN r.observed IS NULL THEN 'the time is missing'
  WHEN m.wall IS NULL THEN 'the time cannot be read: ' || left(r.observed, 40)
  WHEN m.ahead IS NULL AND z.zone IS NULL THEN 'the station has no known time zone: ' || left(s.id, 40) END`;

/**
 * From `refined`, `moments`, `stations` and `offsets` to the columns of `weather`, with `line`, `reason`, the measures
 * that were `impossible`, the `metar_gap`, whether the report `corrects` another, and whether it is `sparse`.
 */
export function checkedWeather({ wallClock, spanMinutes }: { wallClock: boolean; spanMinutes: number }): string {
  const possible = MEASURE_NAMES.map(
    (measure) => `CASE WHEN ${isPossible(measure)} THEN r.${measure} END AS ${measure}`,
  );
  const impossible = MEASURE_NAMES.map((measure) => `coalesce(NOT ${isPossible(measure)}, false) AS bad_${measure}`);
  const columns = Object.entries(SCHEMAS.weather).map(
    ([name, type]) => `CAST(${VALUES[name as keyof typeof VALUES] ?? name} AS ${type}) AS ${name}`,
  );
  return `
    SELECT line, reason, COLUMNS('^bad_'), ${METAR_GAP} AS metar_gap, sparse,
      coalesce(regexp_matches(metar, '${CORRECTION}'), false) AS corrects, ${columns.join(', ')}
    FROM (
      SELECT *, coalesce(given_known, observed + ${spanMinutes}) AS known
      FROM (
        SELECT r.line, ${REASON} AS reason, s.id AS station, r.metar, r.sparse, r.conditions, ${[...possible, ...impossible].join(', ')},
          coalesce(m.wall - m.ahead, to_utc(m.wall, z.before, z.after, z.change) + ${wallClock ? REPEATED_HOUR : 0}) AS observed,
          k.wall - coalesce(k.ahead, 0) AS given_known
        FROM refined r
        LEFT JOIN moments m ON m.text = r.observed
        LEFT JOIN moments k ON k.text = r.known_utc
        LEFT JOIN stations s ON s.text = r.station
        LEFT JOIN offsets z ON z.zone = s.zone AND z.day = m.day))`;
}
