import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Airport } from '@tarmac/airports';
import { hashOf } from '@tarmac/lake';
import { checkStart } from './bts';
import { download, Refusal, type Watch } from './download';
import { startOf } from './months';
import { Service } from './service';

/** All that the `weather` table takes. */
const VARIABLES =
  'tmpf dwpf relh drct sknt gust vsby alti mslp p01i skyc1 skyc2 skyc3 skyc4 skyl1 skyl2 skyl3 skyl4 wxcodes';
/** Keeps the address under 4 kB, and a month far below the limit of 1,000 station-years. */
const STATIONS_A_REQUEST = 250;
const TOO_LARGE = 422;
/** IEM may keep a renamed airport's history under either id. */
const FORMER_IDS: Readonly<Record<string, string>> = { DJT: 'PBI' };

export function iemService(): Service {
  return new Service('IEM', { setting: 'TARMAC_IEM_URL', url: 'https://mesonet.agron.iastate.edu' }, 1050);
}

/** IEM goes by the FAA id in the contiguous states, and by the ICAO id elsewhere. */
function stationIds({ icao, faa }: Airport): string[] {
  return icao.startsWith('K') ? [faa, FORMER_IDS[faa] ?? []].flat() : [icao];
}

function pathOf(month: string, stations: readonly string[]): string {
  // A day more at each end: the local month is not the UTC month, and features look back some hours.
  const [sts, ets] = [startOf(month, 0, -1), startOf(month, 1, 1)].map((date) => `${date.toISOString().slice(0, 16)}Z`);
  const query = new URLSearchParams({ sts: sts!, ets: ets!, tz: 'UTC', format: 'onlycomma' });
  for (const [name, values] of Object.entries({
    report_type: ['3', '4'],
    data: VARIABLES.split(' '),
    station: stations,
  })) {
    for (const value of values) query.append(name, value);
  }
  return `/cgi-bin/request/asos.py?${query}`;
}

/** The reply is streamed with no length, so only its last line shows that it broke off. */
async function verify(path: string): Promise<void> {
  await checkStart(path, /^(#.*\s+)*station,valid/);
  const lines = (await readFile(path, 'latin1')).split('\n').filter((line) => !line.startsWith('#'));
  const width = (line = ''): number => line.split(',').length;
  if (lines.at(-1) !== '' || width(lines.at(-2)) !== width(lines[0])) throw new Error('the reply broke off');
}

async function downloadStations(
  service: Service,
  month: string,
  stations: readonly string[],
  folder: string,
  watch: Watch,
): Promise<string[]> {
  const path = pathOf(month, stations);
  const target = join(folder, `asos-${month}-${hashOf(path).slice(0, 8)}.csv`);
  try {
    if (stations.length <= STATIONS_A_REQUEST) {
      return [await download({ service, path, target, what: `the weather of ${month}`, verify }, watch)];
    }
  } catch (error) {
    if (!(error instanceof Refusal) || error.status !== TOO_LARGE || stations.length === 1) throw error;
  }
  const half = stations.length >> 1;
  return [
    ...(await downloadStations(service, month, stations.slice(0, half), folder, watch)),
    ...(await downloadStations(service, month, stations.slice(half), folder, watch)),
  ];
}

/** A month of routine and special reports, in as few requests as the service allows. */
export async function downloadWeather(
  service: Service,
  month: string,
  airports: readonly Airport[],
  folder: string,
  watch: Watch,
): Promise<string[]> {
  const stations = [...new Set(airports.flatMap(stationIds))].sort();
  return stations.length ? downloadStations(service, month, stations, folder, watch) : [];
}
