const MS_PER_DAY = 86_400_000;

/** A date such as `2024-09-01`, as days since 1970. */
export function dayOf(date: string): number {
  return Math.floor(Date.parse(date) / MS_PER_DAY);
}

export function dateOf(day: number): string {
  return new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
}

/** The days, counted from 1970, in which T and the scheduled departures of some flights lie. */
export interface DaySpan {
  readonly first: number;
  readonly last: number;
}
