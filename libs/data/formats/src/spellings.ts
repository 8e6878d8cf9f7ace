// DuckDB macros that read a cell however it is spelt. Each tries the plain spelling first, since nearly all cells have
// it. A missing value gives null. Text that cannot be read gives infinity, so that it is never taken for missing.

const MISSING = [
  '',
  'NA',
  'N/A',
  '#N/A',
  '<NA>',
  'NAN',
  'NAT',
  'NULL',
  'NONE',
  'NIL',
  '\\N',
  '-',
  '--',
  '–',
  '—',
  '.',
  '?',
];
const YES = ['TRUE', 'T', 'YES', 'Y', 'WAHR', 'VRAI', 'VERDADERO'];
const NO = ['FALSE', 'F', 'NO', 'N', 'FALSCH', 'FAUX', 'FALSO'];
const CLOCK = String.raw`(?:^|\s|\dT)(\d{1,2})[:H](\d\d)(?::\d\d(?:[.,]\d+)?)?\s*(?:([AP])\.?M\.?)?$`;
const DESIGNATOR = String.raw`^([A-Z]{2,3}|[A-Z]\d|\d[A-Z])[\s\pZ*#/_–-]*(\d+)$`;

/** DuckDB would turn a long IN into a join, and work out its operand for every row, needed or not. */
const isOneOf = (words: readonly string[]): string =>
  `list_contains([${words.map((word) => `'${word}'`).join(', ')}], upper(tidy(x)))`;

function numberMacros(decimalComma: boolean): Record<string, string> {
  const [mark, group] = decimalComma ? [',', '.'] : ['\\.', ','];
  const gap = `[${group}''’\\pZ]`;
  return {
    'ungrouped(t)': `CASE WHEN regexp_matches(t, '^[-+]?[1-9]\\d{0,2}(${gap}\\d{3})+(${mark}\\d+)?$')
      THEN regexp_replace(t, '${gap}', '', 'g') ELSE t END`,
    'odd_number(x)': `CASE WHEN words(x) IS NOT NULL THEN coalesce(
      TRY_CAST(replace(ungrouped(regexp_replace(tidy(x), '^[−–](.+)$|^\\((.+)\\)$|^(.+)-$', '-\\1\\2\\3')), ',', '.') AS DOUBLE),
      'infinity') END`,
    'plain_number(x)': decimalComma
      ? `CASE WHEN NOT contains(x, '.') THEN TRY_CAST(replace(x, ',', '.') AS DOUBLE) END`
      : 'TRY_CAST(x AS DOUBLE)',
  };
}

/** A macro that takes the plain number, or else `odd`. Letters sort after the colon, which keeps NaN from being cast. */
function numeric(odd: string): string {
  return `CASE WHEN x <> 'NA' AND x <> 'M' THEN coalesce(CASE WHEN x < ':' THEN plain_number(x) END, ${odd}) END`;
}

/** The statements that define the macros for a file. */
export function spellingMacros(decimalComma: boolean): string {
  const macros = {
    // Spreadsheets mark text with a leading apostrophe, or write it as a formula.
    'tidy(x)': String.raw`regexp_replace(x, '^[\s\pZ]*(?:=?"(.*)"|''?(.*?))[\s\pZ]*$', '\1\2')`,
    'words(x)': `CASE WHEN NOT ${isOneOf(MISSING)} THEN tidy(x) END`,
    // Old files have tail numbers with Latin-1 letters, which are kept as they are.
    'code(x)': `CASE WHEN x = 'NA' THEN NULL
      WHEN regexp_full_match(x, '[A-Z0-9]{1,2}|N[0-9][A-Z0-9]+') THEN x
      WHEN strlen(x) = length(x) THEN upper(words(x)) ELSE words(x) END`,
    ...numberMacros(decimalComma),
    'number(x)': numeric('odd_number(x)'),
    'flag(x)': numeric(`CASE WHEN ${isOneOf(YES)} THEN 1 WHEN ${isOneOf(NO)} THEN 0
      ELSE odd_number(x) END`),
    'clock_part(x, part)': `regexp_extract(upper(tidy(x)), '${CLOCK}', part)`,
    // Gives the number hhmm.
    'clock(x)': numeric(`TRY_CAST(clock_part(x, 2) AS INTEGER) + 100 * CASE clock_part(x, 3)
        WHEN '' THEN TRY_CAST(clock_part(x, 1) AS INTEGER)
        ELSE TRY_CAST(clock_part(x, 1) AS INTEGER) % 12 + CASE clock_part(x, 3) WHEN 'P' THEN 12 ELSE 0 END END,
      odd_number(x)`),
    'clock_minutes(hhmm)': 'hhmm // 100 * 60 + hhmm % 100',
    // `UA 1545` is flight 1545, and `9E4803` is no power of ten.
    'designator(x, part)': `nullif(regexp_extract(upper(tidy(x)), '${DESIGNATOR}', part), '')`,
    'serial(x)': `coalesce(CASE WHEN x < ':' AND NOT contains(x, 'E') AND NOT contains(x, 'e') THEN plain_number(x) END,
      TRY_CAST(designator(x, 2) AS DOUBLE), number(x))`,
    // A weather reading: T is a trace, M missing, VRB a variable wind, * erroneous; s, V and + only qualify a number.
    'reading(x)': numeric(`CASE WHEN contains(x, '*') OR ${isOneOf(['M', 'VR', 'VRB', 'S'])} THEN NULL
      WHEN ${isOneOf(['T', 'TS'])} THEN 0
      ELSE odd_number(regexp_replace(x, '^\\s*[<>]?(.*\\d)[sSvV+]*\\s*$', '\\1')) END`),
  };
  return Object.entries(macros)
    .map(([signature, body]) => `CREATE OR REPLACE TEMP MACRO ${signature} AS ${body};`)
    .join('\n');
}
