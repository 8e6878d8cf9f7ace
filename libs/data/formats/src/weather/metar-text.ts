import { TarmacError } from '@tarmac/core';
import { limitedText } from '../text-limits';
import { METAR_START } from './codes';
import type { LoadedWeather, Refinement, WeatherLayout } from './layout';

export const METAR_LINE = {
  column: 'METAR line',
  pattern: new RegExp(`^[\\d\\s/:TZ-]*(METAR |SPECI )?(COR )?${METAR_START}`),
};
/** Archives put the full date before each report, or on the line above it. */
const STAMP = String.raw`^\s*(\d{12}|\d{4}[-/]\d\d[-/]\d\d[ T]\d\d:\d\d)`;
const FORECAST = String.raw`\bTAF\b|Z \d{4}/\d{4}`;
/** A gap this long between the days of a file's reports is the turn of a month. */
const MONTH_GAP_DAYS = 12;

async function monthOfReports(
  { file, session, table, metarMonth }: LoadedWeather,
  dayOfMonth: string,
): Promise<Refinement> {
  const [, year, number] = /(?<!\d)(\d{4})[-_]?(0[1-9]|1[0-2])(?:[-_]?\d\d)?(?!\d)[^/\\]*$/.exec(file) ?? [];
  const month = metarMonth ?? (year && `${year}-${number}`);
  if (!month) {
    throw new TarmacError('invalid_input', 'a raw METAR gives the day of the month, but not the month or the year.', {
      file,
      fix: "Give the month of its latest reports, as in --metar-month 2024-03, or put that in the file's name.",
    });
  }
  const rows = await session.all<{ day: number }>(`SELECT DISTINCT ${dayOfMonth} AS day FROM ${table} ORDER BY 1`);
  const earlier = rows.find(({ day }, at) => day - (rows[at - 1]?.day ?? day) >= MONTH_GAP_DAYS)?.day ?? 99;
  return {
    sql: `strftime(DATE '${month}-01' - to_months(CAST(${dayOfMonth} >= ${earlier} AS INTEGER)), '%Y-%m')`,
    note: metarMonth ? undefined : `Its reports were dated ${month}, from its name. --metar-month says otherwise.`,
  };
}

/** A line of groups with no station and time before them. A report with a garbled time is not one. */
const isContinuation = (text: string): string => String.raw`regexp_full_match(${text}, '[A-Z0-9\s/+$.=-]+')
  AND NOT regexp_matches(${text}, '${METAR_START}|${STAMP}|^\s*(METAR|SPECI|TAF|[A-Z][A-Z0-9]{3} \d+Z|[A-Z]{4}\d\d [A-Z]{4} )')`;

/** One row for each report, at the line where it begins. It may run over several lines, or share one, and ends at `=`. */
function wholeReports(table: string): string {
  const { text, fault } = limitedText('whole', 'the METAR', 'report');
  return String.raw`
    SELECT * EXCLUDE (whole) REPLACE (
      CASE WHEN fault IS NOT NULL THEN fault ${fault} END AS fault,
      unnest(coalesce(nullif(regexp_extract_all(${text}, '[^=]*[^=\s][^=]*'), []), [${text}])) AS metar)
    FROM ${table} JOIN (
      SELECT begins AS line, string_agg(metar, ' ' ORDER BY line) AS whole FROM (
        SELECT *, max(CASE WHEN continues THEN NULL ELSE line END) OVER (ORDER BY line) AS begins FROM (
          SELECT line, metar, ${isContinuation('metar')}
            AND NOT regexp_matches(lag(metar) OVER (ORDER BY line), '=\s*$|${STAMP}\s*$') AS continues
          FROM (SELECT line, regexp_replace(metar, '\pZ', ' ', 'g') AS metar FROM ${table})))
      GROUP BY begins) USING (line)`;
}

async function dateReports(lines: LoadedWeather): Promise<Refinement> {
  const loaded = { ...lines, table: 'reports' };
  await loaded.session.define({ name: loaded.table, sql: wholeReports(lines.table) });
  const part = (n: number): string => `nullif(regexp_extract(metar, '${METAR_START}', ${n}), '')`;
  const stamp = `nullif(regexp_extract(metar, '${STAMP}', 1), '')`;
  const isHeading = `regexp_full_match(metar, '${STAMP}\\s*')`;
  const { dated } = await loaded.session.one<{ dated: boolean }>(
    `SELECT count(${stamp}) > 0 AS dated FROM ${loaded.table}`,
  );
  const month = dated ? undefined : await monthOfReports(loaded, `CAST(${part(2)} AS INTEGER)`);
  const observed = month
    ? `${month.sql} || '-' || ${part(2)} || ' ' || ${part(3)} || ':' || ${part(4)}`
    : `coalesce(${stamp}, lag(CASE WHEN ${isHeading} THEN ${stamp} END) OVER (ORDER BY line))`;
  const unwanted = `CASE WHEN ${part(1)} IS NULL OR regexp_matches(metar, '${FORECAST}') THEN 'the line is not a METAR' END`;
  return {
    sql: `FROM (SELECT * REPLACE (${part(1)} AS station, ${observed} AS observed, ${unwanted} AS unwanted) FROM ${loaded.table})
      WHERE NOT ${isHeading}`,
    note: month?.note,
  };
}

export const rawMetar: WeatherLayout = {
  name: 'METAR text',
  marks: [[METAR_LINE.column]],
  clock: 'utc',
  columns: { metar: [METAR_LINE.column] },
  refine: dateReports,
};
