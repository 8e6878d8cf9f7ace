import { type Airport, utcOffset } from '@tarmac/airports';
import { dateOf } from '@tarmac/features';
import type { Flight, Outcome } from './operations';
import { clockOf } from './time';

const ofEnd = (end: string): string =>
  'AirportID AirportSeqID CityMarketID  CityName State StateFips StateName Wac'.replace(/^| /g, `$&${end}`);
const ofDiversion = (n: number): string =>
  'Airport AirportID AirportSeqID WheelsOn TotalGTime LongestGTime WheelsOff TailNum'.replace(/^| /g, `$&Div${n}`);
const DIVERSIONS = [1, 2, 3, 4, 5];

const COLUMNS = `Year Quarter Month DayofMonth DayOfWeek FlightDate Reporting_Airline DOT_ID_Reporting_Airline
  IATA_CODE_Reporting_Airline Tail_Number Flight_Number_Reporting_Airline ${ofEnd('Origin')} ${ofEnd('Dest')}
  CRSDepTime DepTime DepDelay DepDelayMinutes DepDel15 DepartureDelayGroups DepTimeBlk TaxiOut WheelsOff WheelsOn TaxiIn
  CRSArrTime ArrTime ArrDelay ArrDelayMinutes ArrDel15 ArrivalDelayGroups ArrTimeBlk Cancelled CancellationCode Diverted
  CRSElapsedTime ActualElapsedTime AirTime Flights Distance DistanceGroup CarrierDelay WeatherDelay NASDelay SecurityDelay
  LateAircraftDelay FirstDepTime TotalAddGTime LongestAddGTime DivAirportLandings DivReachedDest DivActualElapsedTime
  DivArrDelay DivDistance ${DIVERSIONS.map(ofDiversion).join(' ')}`.split(/\s+/);

/** As in BTS's files, every line ends with a comma. */
export const PREZIP_HEADER = `${COLUMNS.map((column) => `"${column}",`).join('')}\n`;

const LAST_CELLS = `"",,,0,,,,,${'"",,,"",,,"","",'.repeat(DIVERSIONS.length)}\n`;

/** Stands in for BTS's numeric ids, which are as long but otherwise made up. */
const idOf = (code: string): number => 90_000 + (parseInt(code, 36) % 10_000);

const airportCells = new Map<Airport, string>();

function cellsOf(airport: Airport): string {
  if (!airportCells.has(airport)) {
    const [id, state] = [idOf(airport.code), airport.state ?? ''];
    const [city, short] = [airport.name.slice(0, 11).replaceAll('"', ''), state.slice(0, 2).toUpperCase()];
    airportCells.set(
      airport,
      `${id},${id}02,${id},"${airport.code}","${city}, ${short}","${short}","99","${state}",99`,
    );
  }
  return airportCells.get(airport)!;
}

export function dateCells(day: number): string {
  const date = dateOf(day);
  const [year, month = 1, dayOfMonth] = date.split('-').map(Number);
  return [year, Math.ceil(month / 3), month, dayOfMonth, ((day + 3) % 7) + 1, date].join();
}

const actualClock = (local: number): string => `"${clockOf(local).replace('0000', '2400')}"`;

/** The scheduled and actual clocks, the delay in four forms, and the scheduled hour. */
function movementCells(scheduled: number, local: (utc: number) => number, delay: number | undefined): string {
  const clock = clockOf(local(scheduled));
  const block = `"${clock.slice(0, 2)}00-${clock.slice(0, 2)}59"`;
  if (delay === undefined) return `"${clock}","",,,,,${block}`;
  const group = Math.max(-2, Math.min(12, Math.floor(delay / 15)));
  const forms = `${delay}.00,${Math.max(0, delay)}.00,${Number(delay >= 15)}.00,${group}`;
  return `"${clock}",${actualClock(local(scheduled + delay))},${forms},${block}`;
}

function causeCells(arrived: Outcome | undefined): string {
  if (!arrived || arrived.arrDelay < 15) return ',,,,';
  const atGate = Math.max(0, Math.min(arrived.depDelay, arrived.arrDelay));
  const aircraft = Math.min(arrived.inherited, atGate);
  return `${atGate - aircraft}.00,0.00,${arrived.arrDelay - atGate}.00,0.00,${aircraft}.00`;
}

export function prezipLine(date: string, { service, tail, scheduled, outcome }: Flight): string {
  const { carrier, number, origin, dest, elapsed, miles } = service;
  const atOrigin = (utc: number): number => utc + utcOffset(origin.zone, utc);
  const atDest = (utc: number): number => utc + utcOffset(dest.zone, utc);
  const arrived = outcome?.diverted ? undefined : outcome;
  const took = arrived ? elapsed + arrived.arrDelay - arrived.depDelay : 0;
  return [
    `${date},"${carrier}",${idOf(carrier)},"${carrier}","${tail}","${number}",${cellsOf(origin)},${cellsOf(dest)}`,
    movementCells(scheduled, atOrigin, outcome?.depDelay),
    outcome ? `${outcome.taxiOut}.00,${actualClock(atOrigin(scheduled + outcome.depDelay + outcome.taxiOut))}` : ',""',
    arrived
      ? `${actualClock(atDest(scheduled + elapsed + arrived.arrDelay - arrived.taxiIn))},${arrived.taxiIn}.00`
      : '"",',
    movementCells(scheduled + elapsed, atDest, arrived?.arrDelay),
    outcome ? `0.00,"",${Number(outcome.diverted)}.00` : '1.00,"B",0.00',
    `${elapsed}.00`,
    arrived ? `${took}.00,${took - arrived.taxiOut - arrived.taxiIn}.00` : ',',
    `1.00,${miles}.00,${Math.min(11, Math.floor(miles / 250) + 1)}`,
    causeCells(arrived),
    LAST_CELLS,
  ].join();
}
