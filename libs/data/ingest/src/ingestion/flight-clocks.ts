import { defineRows } from '@tarmac/engine/tables';
import { duckDbDialect } from '@tarmac/engine/sql';
import {
  chooseClockStyle,
  CLOCK_FIELDS,
  type ClockColumn,
  type ClockStyle,
  type DateOrder,
  describeStyle,
  minuteIn,
  parseClock,
  parseMoment,
  type SmallClock,
} from '@tarmac/formats';
import type { Reading } from './reading';

// A clock that is plainly hhmm is read as the file is loaded. Any other is kept as text, and read here once for each
// distinct value.

interface WrittenClock {
  /** As it is stored. Null stands for all the clocks that are plainly hhmm. */
  readonly text: string | null;
  /** Without quotes and padding. Null for a word such as `n/a`. */
  readonly words: string | null;
  readonly value: number | null;
  /** What the loaded column has for it. */
  readonly hhmm: number | null;
}

export interface WrittenColumn extends ClockColumn {
  readonly clocks: readonly WrittenClock[];
}

interface ReadClock {
  readonly hhmm?: number;
  /** Its own date, or the days after the flight's, where it has either. */
  readonly day?: number;
  readonly plus?: number;
  readonly ahead?: number;
}

const PARTS = ['day', 'plus', 'ahead'] as const;
const LOOK_UP = {
  text: 'STRING',
  hhmm: 'INTEGER',
  day: 'INTEGER',
  plus: 'INTEGER',
  ahead: 'INTEGER',
  bad: 'INTEGER',
} as const;
/** Spreadsheets, databases and pandas give a bare time one of these dates. */
const NO_DATE = /^(?:(?:0000|0001|1899|1900|1904|1970)-\d\d-\d\d|\d\d?\/\d\d?\/(?:1899|1900))[T\s]+/;

const isPlain = ({ text, hhmm }: WrittenClock): boolean => text === null && hhmm !== null;
const isSmall = ({ value }: WrittenClock): boolean => value !== null && value >= 0 && value < 25;

export async function writtenClocks({ session }: Reading, columns: readonly ClockColumn[]): Promise<WrittenColumn[]> {
  const written: WrittenColumn[] = [];
  for (const column of columns) {
    const clocks = await session.all<WrittenClock>(`
      SELECT text, words(text) AS words, CASE WHEN isfinite(number(text)) THEN number(text) END AS value, hhmm
      FROM (SELECT ${column.field}_text AS text, max(${column.field}) AS hhmm FROM stored GROUP BY 1) ORDER BY text`);
    written.push({ ...column, clocks });
  }
  return written;
}

/** The clocks that may have a date in them, which bear on the order of day and month. */
export function datedTexts(columns: readonly WrittenColumn[]): string[] {
  return columns.flatMap(({ clocks }) =>
    clocks.flatMap(({ words }) => (words && words.length > 12 && !NO_DATE.test(words) ? words : [])),
  );
}

/** Each column's style. Small numbers beside plain hhmm are hhmm too, and whole ones beside `17:29` have no style. */
function stylesOf({ file, tell }: Reading, columns: readonly WrittenColumn[]): (ClockStyle | undefined)[] {
  const isHhmm = (clock: WrittenClock): boolean => isPlain(clock) || ((clock.value ?? 0) >= 25 && clock.value! <= 3600);
  const open = columns.filter(({ clocks }) => !clocks.some(isHhmm));
  const small = open.flatMap(({ title, clocks }) =>
    clocks.filter(isSmall).map(({ words, value }): SmallClock => ({ title, text: words!, value: value! })),
  );
  const whole = small.every(({ text }) => /^\d+([.,]0)?$/.test(text));
  if (whole && open.length < columns.length) return columns.map(() => 'hhmm');
  const spelt = columns.some(({ clocks }) =>
    clocks.some(({ words, value }) => words && value === null && parseClock(words)),
  );
  const style = whole && spelt ? undefined : chooseClockStyle(file, small);
  const note = style && describeStyle(style, small);
  if (note) tell('note', note);
  return columns.map((column) => (open.includes(column) ? style : 'hhmm'));
}

function readClock(
  clock: WrittenClock,
  style: ClockStyle | undefined,
  order: DateOrder,
  latest: number,
): ReadClock | undefined {
  const at = (minute: number | undefined, rest?: ReadClock): ReadClock | undefined => {
    const hhmm = minute === undefined ? NaN : Math.floor(minute / 60) * 100 + (minute % 60);
    return hhmm >= 0 && hhmm <= latest ? { hhmm, ...rest } : undefined;
  };
  const { value, words } = clock;
  if (words === null) return {};
  if (value === 0) return at(0);
  if (isSmall(clock)) return style && at(minuteIn(style, value!));
  if (value !== null && value < 10_000) return at(minuteIn('hhmm', value));
  const bare = parseClock(words.replace(NO_DATE, ''));
  if (bare) return at(bare.minute, { plus: bare.days, ahead: bare.offset });
  const moment = parseMoment(words, order);
  return moment?.timed ? at(moment.minute, { day: moment.day, ahead: moment.offset }) : undefined;
}

/** How the clocks of `stored`, as `s`, become those of `loaded`. */
export interface FlightClocks {
  /** Each clock as hhmm, with its `_day`, `_plus` and `_ahead`. */
  readonly columns: readonly string[];
  readonly joins: readonly string[];
  /** `WHEN … THEN …` clauses for a row's fault. */
  readonly faults: readonly string[];
  /** Whether any says more than a local time of day. */
  readonly qualified: boolean;
  /** Those of the dated ones. */
  readonly days: readonly number[];
}

const partNames = (field: string): string[] => [field, ...PARTS.map((part) => `${field}_${part}`)];

function columnSql(column: ClockColumn, joined: boolean): Pick<FlightClocks, 'columns' | 'joins' | 'faults'> {
  const { field, title, standIn, utc, onUtcDate } = column;
  const defaults = { day: 'NULL', plus: onUtcDate ? '0' : 'NULL', ahead: utc ? '0' : 'NULL' };
  const looked = (part: string, otherwise: string): string =>
    joined ? `coalesce(${field}s.${part}, ${otherwise})` : otherwise;
  const values = [
    joined ? `CASE WHEN s.${field}_text IS NULL THEN s.${field} ELSE ${field}s.hhmm END` : `s.${field}`,
    ...PARTS.map((part) => looked(part, defaults[part])),
  ];
  const columns = partNames(field).map((name, at) => `CAST(${values[at]} AS INTEGER) AS ${name}`);
  if (!joined) return { columns, joins: [], faults: [] };
  const message = `${duckDbDialect.text(`${title} is not a time of day: `)} || left(s.${field}_text, 40)`;
  return {
    columns,
    joins: [`LEFT JOIN ${field}s ON ${field}s.text = s.${field}_text`],
    faults: [`WHEN ${field}s.bad = 1 ${standIn ? `AND s.${standIn} IS NULL` : ''} THEN ${message}`],
  };
}

/** Defines a look-up for each column that needs one, which those of a BTS download do not. */
export async function defineClocks(
  reading: Reading,
  written: readonly WrittenColumn[],
  order: DateOrder,
): Promise<FlightClocks> {
  const styles = stylesOf(reading, written);
  const [parts, days] = [[] as ReturnType<typeof columnSql>[], new Set<number>()];
  let qualified = written.some(({ utc }) => utc);
  for (const [at, column] of written.entries()) {
    const rows = column.clocks
      .filter(({ text }) => text !== null)
      .map((clock) => {
        const read = readClock(clock, styles[at], order, column.latest);
        const says = PARTS.some((part) => read?.[part] !== undefined);
        return {
          ...read,
          text: clock.text,
          bad: read ? 0 : 1,
          says,
          differs: !read || says || (read.hhmm ?? null) !== clock.hhmm,
        };
      });
    const joined = rows.some(({ differs }) => differs);
    if (joined)
      await defineRows(
        reading.session,
        `${column.field}s`,
        LOOK_UP,
        rows.map(({ says, differs, ...row }) => row),
      );
    for (const { day } of rows) if (day !== undefined) days.add(day);
    qualified ||= rows.some(({ says }) => says);
    parts.push(columnSql(column, joined));
  }
  const absent = CLOCK_FIELDS.filter((field) => !written.some((column) => column.field === field));
  const blanks = absent.flatMap(partNames).map((name) => `CAST(NULL AS INTEGER) AS ${name}`);
  return {
    columns: [...parts.flatMap(({ columns }) => columns), ...blanks],
    joins: parts.flatMap(({ joins }) => joins),
    faults: parts.flatMap(({ faults }) => faults),
    qualified,
    days: [...days],
  };
}
