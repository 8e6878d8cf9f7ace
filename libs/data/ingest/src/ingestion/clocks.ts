import type { Offsets } from '@tarmac/airports';
import { defineRows } from '@tarmac/engine/tables';
import { chooseDateOrder, type DateOrder, parseMoment, type WrittenDate } from '@tarmac/formats';
import type { Reading } from './reading';

// Dates and zones are worked out in JavaScript once for each distinct value, and the rows are joined with the results.
// Times are minutes since 1970. The macros take the columns of `offsets`.

export const CLOCK_MACROS = Object.entries({
  'time_of_day(minutes)': '(minutes % 1440 + 1440) % 1440',
  'to_local(utc, before, after, change)': 'utc + CASE WHEN utc < change THEN before ELSE after END',
  'to_utc(wall, before, after, change)':
    'wall - CASE WHEN wall - greatest(before, after) < change THEN before ELSE after END',
  'as_hhmm(minutes)': 'CAST(minutes // 60 * 100 + minutes % 60 AS INTEGER)',
  'as_instant(minutes)': 'make_timestamp(CAST(minutes AS BIGINT) * 60000000)',
})
  .map(([signature, body]) => `CREATE OR REPLACE TEMP MACRO ${signature} AS ${body};`)
  .join('\n');

export interface Moments {
  readonly order: DateOrder;
  readonly days: readonly number[];
  /** Whether any of them fails to name its zone. */
  readonly zoneless: boolean;
}

/** What else in a file bears on the order of day and month. */
export interface OrderEvidence {
  readonly texts?: readonly string[];
  readonly stated?: DateOrder | undefined;
}

function orderOf({ file, options, tell }: Reading, dates: readonly WrittenDate[], evidence: OrderEvidence): DateOrder {
  if (options.dateOrder) return options.dateOrder;
  const others = (evidence.texts ?? []).map((text) => ({ text, rows: 1 }));
  const { order, note } = chooseDateOrder(file, [...dates, ...others], evidence.stated);
  if (note) tell('note', note);
  return order;
}

/** Defines `moments`, which reads each text that `distinct` gives with its count of `rows`. */
export async function defineMoments(
  reading: Reading,
  distinct: string,
  evidence: OrderEvidence = {},
): Promise<Moments> {
  const { session } = reading;
  const written = await session.all<WrittenDate>(`FROM (${distinct}) WHERE text IS NOT NULL ORDER BY text`);
  const order = orderOf(reading, written, evidence);
  const rows = [...new Set(written.map(({ text }) => text))].flatMap((text) => {
    const moment = parseMoment(text, order);
    if (!moment) return [];
    const { day, minute, offset } = moment;
    return { text, day, wall: day * 1440 + minute, ahead: offset };
  });
  await defineRows(session, 'moments', { text: 'STRING', day: 'INTEGER', wall: 'INTEGER', ahead: 'INTEGER' }, rows);
  return {
    order,
    days: [...new Set(rows.map(({ day }) => day))],
    zoneless: rows.some(({ ahead }) => ahead === undefined),
  };
}

/** Defines `offsets`, with a row for each zone, by its index, and each day. */
export function defineOffsets(
  { session }: Reading,
  zones: readonly ((instant: number) => Offsets)[],
  days: readonly number[],
): Promise<void> {
  const rows = zones.flatMap((around, zone) => days.map((day) => ({ zone, day, ...around(day * 1440) })));
  const columns = { zone: 'INTEGER', day: 'INTEGER', before: 'INTEGER', after: 'INTEGER', change: 'INTEGER' } as const;
  return defineRows(session, 'offsets', columns, rows);
}
