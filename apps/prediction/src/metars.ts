import { messageOf, packageVersion, TarmacError } from '@tarmac/core';
import { decodeMetar } from '@tarmac/formats';
import { checkEvents, type WeatherEvent } from '@tarmac/predict';

/** The service gives at most 400 reports a reply, and a station in bad weather makes several an hour. */
const STATIONS_AT_ONCE = 40;
const HOURS_BACK = 2;
const PATIENCE_MS = 30_000;

interface Entry {
  readonly icaoId?: unknown;
  readonly obsTime?: unknown;
  readonly rawOb?: unknown;
}

export interface Metars {
  readonly reports: WeatherEvent[];
  /** How many could not be read, or held an impossible value. */
  readonly unreadable: number;
}

async function ask(service: string, stations: readonly string[], stopping: AbortSignal): Promise<Entry[]> {
  const url = new URL(service);
  url.search = String(new URLSearchParams({ ids: stations.join(), format: 'json', hours: String(HOURS_BACK) }));
  try {
    stopping.throwIfAborted();
    const headers = { 'user-agent': `tarmac-flights/${packageVersion()}` };
    const response = await fetch(url, { headers, redirect: 'error', signal: AbortSignal.timeout(PATIENCE_MS) });
    if (!response.ok) throw new Error(`it answered ${response.status}`);
    const entries: unknown = response.status === 204 ? [] : await response.json();
    if (Array.isArray(entries)) return entries as Entry[];
    throw new Error('its answer is not a list of reports');
  } catch (error) {
    throw new TarmacError('unavailable', `No METARs came from ${url.origin}: ${messageOf(error)}.`);
  }
}

/** The last two hours' reports of these ICAO stations, from aviationweather.gov or a service like it. */
export async function fetchMetars(
  service: string,
  stations: readonly string[],
  stopping: AbortSignal,
): Promise<Metars> {
  const eventOf = ({ icaoId, obsTime, rawOb }: Entry): WeatherEvent => {
    const observed_utc = new Date((obsTime as number) * 1000).toISOString();
    const event = { station: String(icaoId), observed_utc, ...decodeMetar(String(rawOb))!.values };
    checkEvents({ weather: [event] });
    return event;
  };
  const metars = { reports: [] as WeatherEvent[], unreadable: 0 };
  for (let start = 0; start < stations.length; start += STATIONS_AT_ONCE) {
    for (const entry of await ask(service, stations.slice(start, start + STATIONS_AT_ONCE), stopping)) {
      try {
        metars.reports.push(eventOf(entry));
      } catch {
        metars.unreadable++;
      }
    }
  }
  return metars;
}
