import { TarmacError } from '@tarmac/core';
import { DATE_ORDERS, type DateOrder, isoDate, parseMoment } from './moments';

/** One of the distinct dates of a file. */
export interface WrittenDate {
  readonly text: string;
  readonly rows: number;
  /** What a month column says beside it. */
  readonly month?: number | null;
}

export interface OrderChoice {
  readonly order: DateOrder;
  /** Set where the order was inferred from more than the dates' own validity. */
  readonly note?: string;
}

const WORDS = { mdy: 'month first', dmy: 'day first' };
/** Dates in the other order may be this share of the telling rows, and are then rejected as slips. */
const SLIPS = 0.02;

type Reading = WrittenDate & Record<DateOrder, number | undefined>;

function readBothWays(date: WrittenDate): Reading {
  const read = (order: DateOrder): number | undefined => {
    const day = parseMoment(date.text, order)?.day;
    return day === undefined || (date.month && Number(isoDate(day).slice(5, 7)) !== date.month) ? undefined : day;
  };
  return { ...date, mdy: read('mdy'), dmy: read('dmy') };
}

function refusal(file: string, reason: string): TarmacError {
  return new TarmacError('invalid_input', reason, {
    file,
    fix: 'Give --date-order mdy if the month comes first, or --date-order dmy if the day does.',
  });
}

function byValidity(file: string, readings: readonly Reading[]): DateOrder | undefined {
  const only = (other: DateOrder): Reading[] => readings.filter((reading) => reading[other] === undefined);
  const [monthFirst, dayFirst] = [only('dmy'), only('mdy')];
  const [mdy = 0, dmy = 0] = [monthFirst, dayFirst].map((dates) => dates.reduce((sum, { rows }) => sum + rows, 0));
  if (mdy + dmy === 0) return undefined;
  if (Math.min(mdy, dmy) <= SLIPS * (mdy + dmy)) return mdy > dmy ? 'mdy' : 'dmy';
  throw refusal(
    file,
    `some dates have the month first (${monthFirst[0]?.text}) and some the day (${dayFirst[0]?.text}).`,
  );
}

/** Three or more days in a row are far likelier than the same day of as many months. */
function isRun(days: readonly (number | undefined)[]): boolean {
  const distinct = [...new Set(days)].map(Number);
  return distinct.length >= 3 && Math.max(...distinct) - Math.min(...distinct) < distinct.length + 2;
}

/** Decides from all of a file's dates whether 02/03 is in February or in March. `stated` is what the column's title says. */
export function chooseDateOrder(file: string, dates: readonly WrittenDate[], stated?: DateOrder): OrderChoice {
  const all = dates.filter(({ text }) => /^\D*\d\d?[-/. ]+\d\d?[-/. ]/.test(text)).map(readBothWays);
  const telling = all.filter(({ mdy, dmy }) => mdy !== dmy);
  const example = telling[0]?.text.trim();
  if (example === undefined) return { order: 'mdy' };
  const valid = byValidity(file, telling) ?? stated;
  if (valid) return { order: valid };
  const inferred = (order: DateOrder, why: string): OrderChoice => ({
    order,
    note: `Dates such as ${example} were read ${WORDS[order]}, since ${why}. --date-order says otherwise.`,
  });
  const readable = all.filter(({ mdy }) => mdy !== undefined);
  const run = DATE_ORDERS.find((order) => isRun(readable.map((reading) => reading[order])));
  if (run) return inferred(run, 'that makes them days in a row');
  if (/^\d\d?\/\d\d?\/\d{4} 12:00:00 AM$/.test(example)) return inferred('mdy', 'this is how TranStats writes them');
  if (/^\d\d?\.\d\d?\./.test(example)) return inferred('dmy', 'they have dots');
  throw refusal(file, `nothing in it shows whether ${example} has the month or the day first.`);
}
