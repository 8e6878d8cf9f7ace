import { tarmacJson } from '../support/cli';

export const LAST_DAY = '2024-09-08';
const [MINUTE, HOUR] = [60_000, 3_600_000];
const LEAD = 2 * HOUR;
const STRETCH = 3 * HOUR;
const BATCH = 5000;

const withoutNulls = (row: object) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null));
const clock = (hhmm: number) => String(hhmm).padStart(4, '0').replace(/^../, '$&:');
const keyOf = (row) =>
  [row.flight_date, row.carrier, row.flight_number, row.origin, row.dest, row.sched_dep_utc].join();

function queryOf({ carrier, flight_number, origin, dest, flight_date, sched_dep_local }) {
  return { carrier, flight_number, origin, dest, flight_date, sched_dep_time: clock(sched_dep_local) };
}

/** What a live feed would say of a flight, each part at the instant when it became known. */
function newsOf(row) {
  const { tail_number, distance_mi, dep_delay_min, arr_delay_min } = row;
  const news = (at: number, fields: object) => ({
    at,
    table: 'flights',
    event: withoutNulls({ ...queryOf(row), ...fields }),
  });
  return [
    news(-Infinity, { tail_number, distance_mi, sched_arr_time: clock(row.sched_arr_local) }),
    ...(dep_delay_min === null
      ? []
      : [news(Date.parse(row.sched_dep_utc) + dep_delay_min * MINUTE, { dep_delay_min })]),
    ...(arr_delay_min === null
      ? []
      : [news(Date.parse(row.sched_arr_utc) + arr_delay_min * MINUTE, { arr_delay_min })]),
    // BTS does not say when these became known, and the join counts them from three hours after the flight was due.
    ...(row.cancelled ? [news(Date.parse(row.sched_dep_utc) + 3 * HOUR, { cancelled: true })] : []),
    ...(row.diverted ? [news(Date.parse(row.sched_arr_utc) + 3 * HOUR, { diverted: true })] : []),
  ];
}

function inBatches(news) {
  return Array.from({ length: Math.ceil(news.length / BATCH) }, (_, index) => {
    const batch = news.slice(index * BATCH, (index + 1) * BATCH);
    const of = (name: string) => batch.filter(({ table }) => table === name).map(({ event }) => event);
    return { flights: of('flights'), weather: of('weather') };
  });
}

/**
 * The last day of a lake that holds the whole week: its flights with the batch join's probabilities, and its stretches,
 * each with the events that become known in it and the flights that are predicted in it.
 */
export async function lastDayOf(lake: string, flightFile: string) {
  const tarmac = (...args: string[]) => tarmacJson([...args, '--lake', lake]);
  const rows = await tarmac('query', `FROM flights WHERE flight_date = '${LAST_DAY}' ORDER BY sched_dep_utc`);
  const reports = await tarmac('query', `FROM weather WHERE observed_utc >= '${LAST_DAY}'`);
  const batch = new Map(
    (await tarmac('predict', flightFile, '--no-reasons')).map((row) => [keyOf(row), row.probability]),
  );
  const flights: { query: object; at: number; probability: number }[] = rows.map((row) => ({
    query: queryOf(row),
    at: Date.parse(row.sched_dep_utc) - LEAD,
    probability: batch.get(keyOf(row)),
  }));
  const news = [
    ...rows.flatMap(newsOf),
    ...reports.map((row) => ({ at: Date.parse(row.known_utc), table: 'weather', event: withoutNulls(row) })),
  ];
  const stretchOf = ({ at }) => Math.max(0, Math.ceil((at - flights[0].at) / STRETCH));
  const stretches = Array.from({ length: stretchOf(flights.at(-1)) + 1 }, (_, stretch) => ({
    events: inBatches(news.filter((each) => stretchOf(each) === stretch)),
    flights: flights.filter((each) => stretchOf(each) === stretch),
  }));
  return { flights, stretches };
}
