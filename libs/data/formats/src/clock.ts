/** A time of day as someone wrote it. */
export interface Clock {
  /** Since midnight. Older files go on past 24:00. */
  readonly minute: number;
  /** The days after the flight's date, as in `00:02+1`. */
  readonly days?: number;
  /** Minutes ahead of UTC, where the text says. */
  readonly offset?: number;
}

/** In hours. */
const ZONES: Readonly<Record<string, number>> = {
  ...{ Z: 0, UTC: 0, GMT: 0, EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6 },
  ...{ PST: -8, PDT: -7, AKST: -9, AKDT: -8, HST: -10 },
};
const NAMED: Readonly<Record<string, string>> = { NOON: '12:00', MIDNIGHT: '00:00' };

const CLOCK = new RegExp(
  [
    String.raw`^(?<hours>\d\d??)(?:[:.H]? ?(?<minutes>\d\d)(?::\d\d(?:[.,]\d+)?)?)?`,
    String.raw`(?:(?<half>[AP])(?:\.? ?M)?\.?|(?<unit>H|HRS?))?`,
    String.raw`(?:L|LT|LOCAL|(?<zone>${Object.keys(ZONES).join('|')}))?`,
    String.raw`(?:(?<sign>[-+])(?<zoneHours>\d\d):?(?<zoneMinutes>\d\d)?)?`,
    String.raw`(?:\(?(?<days>[-+] ?\d) ?(?:D|DAYS?)?\)?|\(?(?<next>NEXT DAY)\)?)?$`,
  ].join(' ?'),
);

type Parts = Partial<Record<string, string>>;

function offsetOf({ zone = '', sign, zoneHours, zoneMinutes = '0' }: Parts): number | undefined {
  if (sign) return Number(`${sign}1`) * (Number(zoneHours) * 60 + Number(zoneMinutes)) + 0;
  return zone in ZONES ? ZONES[zone]! * 60 : undefined;
}

function hourOf({ hours, half }: Parts): number {
  const hour = Number(hours);
  if (!half) return hour;
  return hour > (half === 'A' ? 12 : 23) ? NaN : (hour % 12) + (half === 'P' ? 12 : 0);
}

/**
 * Reads `17:29`, `1729`, `17.29`, `17h29`, `5:29 p.m.`, `529P` and `5pm`, with any zone or `+1` after them. A bare `5`
 * is undefined: it may be five o'clock or five past midnight.
 */
export function parseClock(written: string): Clock | undefined {
  const text = written.trim().toUpperCase().replace(/\s+/g, ' ');
  const parts: Parts | undefined = CLOCK.exec(
    text.replace(/^(?:12 ?)?(NOON|MIDNIGHT)/, (_, name: string) => NAMED[name]!),
  )?.groups;
  if (!parts || !(parts['minutes'] ?? parts['half'] ?? parts['unit'])) return undefined;
  const { minutes = '0', days, next } = parts;
  const minute = hourOf(parts) * 60 + Number(minutes);
  if (Number.isNaN(minute) || Number(minutes) > 59) return undefined;
  return { minute, days: next ? 1 : days ? Number(days.replace(' ', '')) : undefined, offset: offsetOf(parts) };
}
