/** A wall clock, as `2024-09-07` and `17:30`. */
export interface LocalTime {
  readonly date: string;
  readonly time: string;
}

function wallClockMs({ date, time }: LocalTime): number {
  return Date.parse(`${date}T${time.padStart(5, '0')}Z`);
}

/** With no zone, the reader's own. */
export function localTime(instant: number, timeZone?: string): LocalTime {
  // Swedish dates are written the ISO way.
  const [date = '', time = ''] = new Date(instant).toLocaleString('sv-SE', { timeZone }).split(' ');
  return { date, time: time.slice(0, 5) };
}

export function hoursLater(local: LocalTime, hours: number): LocalTime {
  return localTime(wallClockMs(local) + hours * 3_600_000, 'UTC');
}

export function momentText(utc: string, zone?: string): string {
  const { date, time } = localTime(Date.parse(utc), zone);
  return `${date} ${time}`;
}

export function dateText(date: string): string {
  return new Date(date).toLocaleDateString('en-GB', {
    timeZone: 'UTC',
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    year: 'numeric',
  });
}
