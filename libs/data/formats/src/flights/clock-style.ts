import { TarmacError } from '@tarmac/core';

// A clock that is a number below 25 may be hhmm without its zeros, hours and minutes with a dot, hours with a fraction,
// or a spreadsheet's fraction of a day. Only a file's clocks together show which.

export type ClockStyle = 'hhmm' | 'dotted' | 'hours' | 'day_fraction';

export interface SmallClock {
  /** The file's name for its column. */
  readonly title: string;
  readonly text: string;
  readonly value: number;
}

const decimalsOf = ({ text }: SmallClock): string => /[.,](\d*)/.exec(text)?.[1] ?? '';
const hundredthsOf = ({ value }: SmallClock): number => Math.round((value % 1) * 100);

/** Only 60 of the 100 hundredths of an hour are a whole minute, rounded. */
function isWholeMinute({ value }: SmallClock): boolean {
  return Math.abs(Math.round(value * 60) / 60 - value) < 0.0051;
}

function doubt(file: string, { title, text }: SmallClock, readings: string): TarmacError {
  return new TarmacError('invalid_input', `nothing in it shows whether ${text} in ${title} is ${readings}.`, {
    file,
    fix: 'Write the times as HH:MM, such as 17:30, or with four digits.',
  });
}

const clockText = (minute: number): string =>
  [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, '0')).join(':');

function fractionalStyle(file: string, clocks: readonly SmallClock[], broken: readonly SmallClock[]): ClockStyle {
  const long = broken.some((clock) => decimalsOf(clock).replace(/0+$/, '').length > 2);
  if (clocks.every(({ value }) => (long ? value < 2 : value <= 1))) return 'day_fraction';
  if (long || (broken.some((clock) => hundredthsOf(clock) > 59) && broken.every(isWholeMinute))) return 'hours';
  // A spreadsheet shows 17.50 as 17.5, which is also seventeen and a half.
  const half = broken.find((clock) => decimalsOf(clock) === '5');
  if (!half || broken.some((clock) => hundredthsOf(clock) % 25 !== 0)) return 'dotted';
  const readings = (['dotted', 'hours'] as const).map((style) => clockText(minuteIn(style, half.value)!));
  throw doubt(file, half, readings.join(' or '));
}

/** For the clocks of a file in which none is plainly hhmm. Throws where they could as well be read in two ways. */
export function chooseClockStyle(file: string, clocks: readonly SmallClock[]): ClockStyle {
  const broken = clocks.filter(({ value }) => !Number.isInteger(value));
  if (broken.length > 0) return fractionalStyle(file, clocks, broken);
  const hours = clocks.filter(({ value }) => value > 0);
  if (hours.length > 0 && hours.every((clock) => decimalsOf(clock) === '00')) return 'dotted';
  if (new Set(hours.map(({ value }) => value)).size < 2) return 'hhmm';
  const { value } = hours[0]!;
  throw doubt(file, hours[0]!, `the hour ${clockText(value * 60)} or the minute ${clockText(value)}`);
}

/** Minutes since midnight. Undefined for a number that is no clock in this style. */
export function minuteIn(style: ClockStyle, value: number): number | undefined {
  if (style === 'day_fraction' || style === 'hours') return Math.round(value * (style === 'hours' ? 60 : 1440));
  const hhmm = style === 'dotted' ? Math.round(value * 100) : value;
  return Number.isInteger(hhmm) && hhmm % 100 < 60 ? Math.floor(hhmm / 100) * 60 + (hhmm % 100) : undefined;
}

/** What to tell the user of a style that is not the usual one. */
export function describeStyle(style: ClockStyle, clocks: readonly SmallClock[]): string | undefined {
  const example = clocks.find(({ value }) => !Number.isInteger(value) && minuteIn(style, value)) ?? clocks.at(-1);
  if (style === 'hhmm' || !example) return undefined;
  const as = { dotted: 'hours and minutes', hours: 'hours with a fraction', day_fraction: 'fractions of a day' }[style];
  return `Its clocks were read as ${as}, so ${example.text} is ${clockText(minuteIn(style, example.value) ?? 0)}.`;
}
