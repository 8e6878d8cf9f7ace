import type { Dialect } from '@tarmac/engine/sql';
import { type BaseTable, DAY, flag, knownMinute } from './group';

const has = (code: string, text = 'conditions'): string => `${text} LIKE '%${code}%'`;
/** Freezing rain and drizzle are conditions of their own. */
const UNFROZEN = "replace(replace(conditions, 'FZRA', ''), 'FZDZ', '')";

/** Each airport's weather reports, one for each minute in which one became known, with conditions as flags. */
function reportsOf(dialect: Dialect, fromMinute: number, toMinute: number): string {
  const known = knownMinute('weather', dialect);
  return `
    SELECT a.airport, known_at, temp_c, dewpoint_c, humidity_pct, wind_kt, wind_dir_deg, gust_kt, visibility_mi,
      ceiling_ft, sky_oktas, pressure_hpa, precip_mm,
      ${flag(has('RA', UNFROZEN))} AS rain, ${flag(has('SN'))} AS snow, ${flag(has('TS'))} AS thunder,
      ${flag(has('+FG'))} AS heavy_fog, ${flag(has('FZDZ'))} AS freezing_drizzle,
      ${flag(has('FZRA'))} AS freezing_rain, ${flag(has('FZFG'))} AS freezing_fog,
      ${flag(['SN', 'FZRA', 'FZDZ', 'PL'].map((code) => has(code)).join(' OR '))} AS wintry,
      ${flag(`precip_mm > 0 OR ${['RA', 'SN', 'DZ'].map((code) => has(code)).join(' OR ')}`)} AS wet
    FROM (
      SELECT *, ${known} AS known_at,
        row_number() OVER (PARTITION BY station, ${known} ORDER BY observed_utc DESC) AS place
      FROM weather WHERE ${known} BETWEEN ${fromMinute} AND ${toMinute}
    ) w JOIN airports a ON a.station = w.station
    WHERE place = 1`;
}

export const weatherReports: BaseTable = {
  name: 'reports',
  texts: ['airport'],
  sql: ({ span, reach }, dialect) => reportsOf(dialect, (span.first - 2) * DAY, reach.last * DAY),
};
