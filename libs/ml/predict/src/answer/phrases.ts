import type { FeatureInfo, Unit } from '@tarmac/features';

export interface Route {
  readonly origin: string;
  readonly dest: string;
}

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

const short = (value: number): string => String(Number(value.toFixed(Math.abs(value) < 10 ? 1 : 0)));
const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');

function againstAll(amount: number, unit: string): string {
  const size = short(Math.abs(amount));
  return size === '0' ? 'that of all flights' : `${size} ${unit} ${amount > 0 ? 'above' : 'below'} that of all flights`;
}

function valueInWords(value: number, unit: Unit): string {
  switch (unit) {
    case 'share':
      return `${Math.round(value * 100)}%`;
    case 'share above':
      return againstAll(value * 100, 'points');
    case 'min above':
      return againstAll(value, 'min');
    case 'min':
      return `${Math.round(value) + 0} min`;
    case 'clock':
      return `${twoDigits(value / 60)}:${twoDigits(value % 60)}`;
    case 'weekday':
      return WEEKDAYS[value - 1] ?? '';
    default:
      return `${short(value)} ${unit}`.trimEnd();
  }
}

/** A feature's value as a sentence, such as `The wind at JFK is 31 kt.` A category's value is its text. */
export function sentenceFor({ label, unit }: FeatureInfo, value: number | string, { origin, dest }: Route): string {
  const subject = label.replace(/the (origin|destination)/g, (_, end) => (end === 'origin' ? origin : dest));
  if (typeof value === 'string') return `The ${subject} is ${value}.`;
  if (unit === 'flag') return `There is ${value >= 0.5 ? subject : `no ${subject.replace(/^an? /, '')}`}.`;
  return `The ${subject} is ${valueInWords(value, unit)}.`;
}
