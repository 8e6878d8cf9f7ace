import { TarmacError } from '@tarmac/core';

const MONTH = /^(\d{4})(?:-(0?[1-9]|1[0-2]))?$/;

/** The first instant of a month such as `2024-01`, moved on by some months and days. */
export function startOf(month: string, months = 0, days = 0): Date {
  return new Date(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5)) - 1 + months, 1 + days));
}

function parse(text: string, monthOfYear: string): string {
  const [, year, month = monthOfYear] = MONTH.exec(text.trim()) ?? [];
  if (year && year >= '1900' && year < '2100') return `${year}-${month.padStart(2, '0')}`;
  throw new TarmacError('invalid_usage', `${JSON.stringify(text)} is not a month.`, { fix: 'Write it as 2024-01.' });
}

/** Both ends are included. A bare year stands for all of it. */
export function monthsBetween(from: string, to: string): string[] {
  const [first, last] = [parse(from, '01'), parse(to, '12')];
  if (first > last)
    throw new TarmacError('invalid_usage', `${first} is after ${last}.`, { fix: 'Swap --from and --to.' });
  const months = [first];
  while (months.at(-1) !== last) months.push(startOf(first, months.length).toISOString().slice(0, 7));
  return months;
}
