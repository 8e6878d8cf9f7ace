// SQL for the codes that every source takes from METAR.

export const OKTAS = {
  CLR: 0,
  SKC: 0,
  NSC: 0,
  NCD: 0,
  CAVOK: 0,
  FEW: 2,
  SCT: 4,
  BKN: 6,
  OVC: 8,
  OVX: 8,
  VV: 8,
} as const;
export const CEILING_COVERS = 'BKN|OVC|OVX|VV';

const DESCRIPTOR = 'MI|PR|BC|DR|BL|SH|TS|FZ';
const PHENOMENON = 'DZ|RA|SN|SG|IC|PL|GR|GS|UP|BR|FG|FU|VA|DU|SA|HZ|PY|PO|SQ|FC|SS|DS';
const PRECIPITATION = 'DZ|RA|SN|SG|IC|PL|GR|GS|UP';
export const WEATHER_GROUP = `(?:[-+]|VC)?(?:(?:${DESCRIPTOR})*(?:${PHENOMENON})+|TS|SH)`;
/** What follows is a forecast or a remark. */
export const END_OF_BODY = String.raw`\s(?:RMKS?|TEMPO|BECMG|INTER|NOSIG|PROB\d\d|FM\d{4,6})\b`;
/** A report that takes the place of an earlier one of the same time. */
export const CORRECTION = String.raw`\bCOR\s+([A-Z][A-Z0-9]{3}\s+)?\d{6}Z|\d{6}Z\s+(AUTO\s+)?(COR|CC[A-Z])\b`;

/** A report's station and day of the month, hour and minute, wherever they stand in a text. */
export const METAR_START = String.raw`\b([A-Z][A-Z0-9]{3})\s+(?:COR\s+)?(\d\d)(\d\d)(\d\d)Z`;

/** The cover of the last layer that a text names, which is that of the whole sky. */
export function oktasOf(layers: string): string {
  const cases = Object.entries(OKTAS).map(([cover, oktas]) => `WHEN '${cover}' THEN ${oktas}`);
  return `CASE regexp_extract(upper(${layers}), '.*(${Object.keys(OKTAS).join('|')})', 1) ${cases.join(' ')} END`;
}

/** The first broken, overcast or obscured layer of `SCT010 BKN025` or `SCT:04 10 BKN:07 25`, in hundreds. */
export function ceilingOf(layers: string): string {
  const height = `regexp_extract(upper(${layers}), '(?:${CEILING_COVERS})(?::\\d\\dS? +)?(\\d[\\d.]*)', 1)`;
  return `100 * TRY_CAST(${height} AS DOUBLE)`;
}

/** The same from pairs of a cover and a height. */
export function lowestCeiling(layers: readonly (readonly [string, string])[]): string {
  const heights = layers.map(
    ([cover, height]) => `CASE WHEN regexp_matches(upper(${cover}), '${CEILING_COVERS}') THEN ${height} END`,
  );
  return `least(${heights.join(', ')})`;
}

/** NOAA numbers a descriptor apart from what it describes: `-FZ:8 RA:02` is `-FZRA`, and `TS:7 +RA:02` is `+TSRA`. */
function withDescriptorsJoined(text: string): string {
  const joined = (sql: string, descriptor: string, described: string): string =>
    String.raw`regexp_replace(${sql}, '([-+]?)\b${descriptor}[\s,]+([-+]?)(${described})', '\1\3\2\4', 'g')`;
  // In a METAR these two may stand alone. The others never do.
  const storms = joined(text, String.raw`(TS|SH):\d+S?`, PRECIPITATION);
  return joined(storms, String.raw`(MI|PR|BC|DR|BL|FZ)(?::\d+S?)?`, PHENOMENON);
}

/** The present-weather groups in a text, whole and without NOAA's numbers. QCLCD's `FG+` becomes `+FG`. */
export function conditionsOf(text: string): string {
  const whole = withDescriptorsJoined(`replace(upper(${text}), 'FG+', '+FG')`);
  const groups = `string_split_regex(${whole}, '(:\\d+S?)?([\\s,'']+|$)')`;
  return `CASE WHEN strlen(${text}) > 1
    THEN nullif(array_to_string(list_filter(${groups}, lambda g: regexp_full_match(g, '${WEATHER_GROUP}')), ' '), '') END`;
}

/** What a raw METAR observes: the part before its forecast and its remarks. */
export function metarBody(text: string): string {
  return `regexp_extract(${text}, '\\d{6}Z (.*?)(${END_OF_BODY}|=|$)', 1)`;
}

export const SUMMARY = 'a daily or monthly summary, not a report';

/** NOAA's hourly files also hold a summary of each day and month. */
export function summaryRows(reportType: string): string {
  return `CASE WHEN regexp_matches(upper(${reportType}), '^\\s*SO[DM]') THEN '${SUMMARY}' END`;
}
