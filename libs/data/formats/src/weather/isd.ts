import { conditionsOf, metarBody, summaryRows } from './codes';
import type { WeatherLayout, WeatherSql } from './layout';

/** The widths of the parts of each group that is read. The CSV puts commas between them, and fixed-width lines do not. */
const GROUPS = {
  WND: [3, 1, 1, 4, 1],
  CIG: [5, 1, 1, 1],
  VIS: [6, 1, 1, 1],
  TMP: [5, 1],
  DEW: [5, 1],
  SLP: [5, 1],
  AA: [2, 4, 1, 1],
  AU: [1, 1, 2, 1, 1, 1, 1],
  GA: [2, 1, 6, 1, 2, 1],
  GF: [2, 2, 1],
  MA: [5, 1, 5, 1],
  OC: [4, 1],
} as const;

/** SQL for a part of a group, such as `AA2`, counting from 1. */
type Parts = (group: string, part: number) => string;

const UNLIMITED_CEILING = 22_000;
const numbered = (prefix: string, count: number): string[] => Array.from({ length: count }, (_, n) => prefix + (n + 1));

function lookUp(code: string, meanings: string): string {
  const list = meanings.split(' ').map((meaning) => `'${meaning.replace('_', '')}'`);
  return `[${list.join(', ')}][nullif(TRY_CAST(${code} AS INTEGER), 0)]`;
}

function presentWeather(part: Parts, group: string): string {
  return `concat(${lookUp(part(group, 1), '- _ + VC')}, ${lookUp(part(group, 2), 'MI PR BC DR BL SH TS FZ')},
    ${lookUp(part(group, 3), 'DZ RA SN SG IC PL GR GS UP')}, ${lookUp(part(group, 4), 'BR FG FU VA DU SA HZ PY')},
    ${lookUp(part(group, 5), 'PO SQ FC SS DS')})`;
}

function decode(part: Parts, remarks: string): WeatherSql {
  /** Missing is all nines, tested before scaling. Quality 2, 3, 6 and 7 are suspect or erroneous. */
  const value = (group: string, at: number, quality: number, missing: number): string =>
    `CASE WHEN coalesce(${part(group, quality)}, '') NOT IN ('2', '3', '6', '7')
      THEN nullif(TRY_CAST(${part(group, at)} AS DOUBLE), ${missing}) END`;
  const hourly = numbered('AA', 4).map(
    (group) => `CASE WHEN ${part(group, 1)} = '01' THEN ${value(group, 2, 4, 9999)} END`,
  );
  const covers = [
    ...numbered('GA', 6)
      .reverse()
      .map((group) => value(group, 1, 2, 99)),
    value('GF1', 1, 3, 99),
  ];
  const sensors = `concat_ws(' ', ${numbered('AU', 3)
    .map((group) => presentWeather(part, group))
    .join(', ')})`;
  return {
    wind_dir_deg: value('WND', 1, 2, 999),
    wind_mps: `coalesce(${value('WND', 4, 5, 9999)} / 10, CASE WHEN ${part('WND', 3)} = 'C' THEN 0 END)`,
    gust_mps: `${value('OC1', 1, 2, 9999)} / 10`,
    ceiling_m: `nullif(${value('CIG', 1, 2, 99_999)}, ${UNLIMITED_CEILING})`,
    visibility_m: value('VIS', 1, 2, 999_999),
    temp_c: `${value('TMP', 1, 2, 9999)} / 10`,
    dewpoint_c: `${value('DEW', 1, 2, 9999)} / 10`,
    pressure_hpa: `${value('SLP', 1, 2, 99_999)} / 10`,
    altimeter_hpa: `${value('MA1', 1, 2, 99_999)} / 10`,
    precip_mm: `coalesce(${hourly.join(', ')}) / 10`,
    // Eighths, then 9 and 10 for obscured, as the nearest of METAR's five covers.
    sky_oktas: `[0, 2, 2, 4, 4, 6, 6, 6, 8, 8, 8][CAST(coalesce(${covers.join(', ')}) AS INTEGER) + 1]`,
    conditions: `coalesce(${conditionsOf(metarBody(remarks))}, ${sensors})`,
    metar: remarks,
  };
}

export const isd: WeatherLayout = {
  name: 'NOAA ISD',
  marks: [['STATION'], ['DATE'], ['WND', 'TMP', 'CIG', 'VIS']],
  clock: 'utc',
  qualityChecked: true,
  columns: { station: ['STATION'], observed: ['DATE'], latitude: ['LATITUDE'], longitude: ['LONGITUDE'] },
  derive: (header) => ({
    ...decode((group, part) => `trim(split_part(${header.cell(group)}, ',', ${part}))`, header.cell('REM')),
    unwanted: summaryRows(header.cell('REPORT_TYPE')),
  }),
};

export const ISD_LINE = { column: 'ISD line', pattern: /^\d{4}\w{6}\d{5}(19|20)\d{10}.[-+]\d{5}[-+]\d{6}/ };
/** Where each group that every line has begins. The others follow `ADD`, each behind its name. */
const STARTS: Readonly<Record<string, number>> = { WND: 61, CIG: 71, VIS: 79, TMP: 88, DEW: 94, SLP: 100 };
const MANDATORY_LENGTH = 105;

export const isdFixedWidth: WeatherLayout = {
  name: 'NOAA ISD, fixed width',
  marks: [[ISD_LINE.column]],
  clock: 'utc',
  qualityChecked: true,
  columns: {},
  derive(header) {
    const line = header.cell(ISD_LINE.column);
    const at = (start: number, width: number): string => `substr(${line}, ${start}, ${width})`;
    const additional = `split_part(split_part(substr(${line}, ${MANDATORY_LENGTH + 1}), 'REM', 1), 'EQD', 1)`;
    const part: Parts = (group, n) => {
      const widths: readonly number[] = GROUPS[group.replace(/\d$/, '') as keyof typeof GROUPS];
      const [before, width] = [widths.slice(0, n - 1).reduce((sum, each) => sum + each, 0), widths[n - 1]!];
      const start = STARTS[group];
      if (start) return at(start + before, width);
      return `regexp_extract(${additional}, '${group}[-+0-9A-Z]{${before}}(.{${width}})', 1)`;
    };
    return {
      ...decode(part, `regexp_extract(${line}, 'REM(.*)', 1)`),
      station: at(5, 11),
      observed: at(16, 12),
      latitude: `CAST(nullif(TRY_CAST(${at(29, 6)} AS INTEGER), 99999) / 1000 AS VARCHAR)`,
      longitude: `CAST(nullif(TRY_CAST(${at(35, 7)} AS INTEGER), 999999) / 1000 AS VARCHAR)`,
      unwanted: `CASE WHEN length(${line}) < ${MANDATORY_LENGTH} THEN 'the line is shorter than an ISD record'
        ELSE ${summaryRows(at(42, 5))} END`,
    };
  },
};
