import { defineRows, SCHEMAS } from '@tarmac/engine/tables';
import { decodeMetar, MEASURE_NAMES, WEATHER_GROUP, type WeatherSheet } from '@tarmac/formats';
import type { Reading } from './reading';

const VALUES = [...MEASURE_NAMES, 'conditions'] as const;
const BATCH_TEXTS = 20_000;

const NO_VALUES = `coalesce(${MEASURE_NAMES.map((name) => `r.${name}`).join(', ')}) IS NULL`;

/** These are blank in most rows, and a gap only where the METAR has their group. */
const OCCASIONAL = {
  gust_kt: String.raw`\dG\d`,
  ceiling_ft: String.raw`(BKN|OVC|VV)\d`,
  wind_dir_deg: String.raw`\s\d\d0(0[1-9]|[1-9]\d)\S*(KT|MPS)`,
  precip_mm: String.raw`\sP\d{4}`,
  conditions: String.raw`\s${WEATHER_GROUP}\s`,
};
const HAS_GAP = [
  'temp_c + dewpoint_c + wind_kt + visibility_mi + pressure_hpa + sky_oktas IS NULL',
  ...Object.entries(OCCASIONAL).map(([name, group]) => `(${name} IS NULL AND regexp_matches(metar, '${group}'))`),
].join(' OR ');

/** Gives a query over `table` in which the raw METAR fills whatever the columns leave empty. */
export async function decodeMetars(
  { session }: Reading,
  table: string,
  layout: WeatherSheet['layout'],
): Promise<string> {
  const columns = { metar: 'STRING', ...SCHEMAS.weather } as const;
  const wanted = layout.qualityChecked ? NO_VALUES : `(${HAS_GAP})`;
  await defineRows(session, 'decoded', columns, []);
  await session.define({
    name: 'raw_metars',
    sql: `SELECT DISTINCT metar FROM ${table} r WHERE metar IS NOT NULL AND ${wanted}`,
  });
  const { texts } = await session.one<{ texts: number }>('SELECT count(*) AS texts FROM raw_metars');
  for (let from = 0; from < texts; from += BATCH_TEXTS) {
    const batch = await session.all<{ metar: string }>(
      `FROM raw_metars WHERE rowid >= ${from} AND rowid < ${from + BATCH_TEXTS}`,
    );
    const rows = batch.flatMap(({ metar }) => {
      const report = decodeMetar(metar);
      return report ? { metar, ...report.values } : [];
    });
    await defineRows(session, 'decoded_batch', columns, rows);
    await session.run('INSERT INTO decoded FROM decoded_batch');
  }
  const filled = VALUES.map((name) => {
    const decoded = layout.qualityChecked ? `CASE WHEN ${NO_VALUES} THEN d.${name} END` : `d.${name}`;
    return `coalesce(r.${name}, ${decoded}) AS ${name}`;
  });
  // NOAA's remarks hold other things than METARs too.
  const undecoded = `CASE WHEN d.metar IS NULL AND ${NO_VALUES} AND NOT regexp_matches(r.metar, '^(|M|null|[A-Z]{3}\\d{3}.*)$')
    THEN concat('the METAR cannot be read: ', left(trim(r.metar), 40)) END`;
  return `
    SELECT r.* REPLACE (${filled.join(', ')}, coalesce(unwanted, ${undecoded}) AS unwanted)
    FROM ${table} r LEFT JOIN decoded d ON d.metar = r.metar`;
}
