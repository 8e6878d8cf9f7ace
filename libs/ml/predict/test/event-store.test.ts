import { EventStore } from '../src/live/event-store';
import { checkEvents } from '../src/live/events';

// It is due to leave at 14:00 UTC.
const AA2 = { carrier: 'AA', flight_number: 2, origin: 'LAX', dest: 'JFK', flight_date: '2024-09-08' };
const at = (clock: string) => `2024-09-08T${clock}:00Z`;
const times = (count: number, make) => Array.from({ length: count }, (_, index) => make(index));
const UNNUMBERED = { flight_number: undefined };

/** Pushes each event a second after the last, from 20:00 UTC unless it says when. */
function after(...events) {
  const store = new EventStore();
  events.forEach(({ received, ...event }, second) => {
    const received_utc = received ?? new Date(Date.parse(at('20:00')) + second * 1000).toISOString();
    store.add(checkEvents({ flights: [{ ...AA2, sched_dep_time: '07:00', ...event }], received_utc })[0]);
  });
  const [{ rows, news }] = store.copy();
  const reports = news.flatMap(([, own]) => own);
  const last = (field: string) => reports.findLast((report) => report[field] !== undefined)?.[field];
  return { rows: rows.map(([, values]) => values), news, reports, last };
}

test.each([
  ['estimates', [{ cancelled: true }, { cancelled: false }, ...times(99, (n) => ({ est_dep_delay_min: n }))]],
  ['resends', [...times(99, () => ({ cancelled: true })), { cancelled: false }]],
  ['changes of mind', times(100, (n) => ({ cancelled: n % 2 === 0 }))],
])('a cancellation that is taken back stays so amid many %s', (_, events) => {
  const { rows, reports, last } = after(...events);
  expect([reports.length, reports[0].cancelled, last('cancelled'), rows[0].cancelled]).toEqual([
    64,
    true,
    false,
    false,
  ]);
});

test('resends crowd out neither an estimate nor the first word of a cancellation', () => {
  const estimates = [10, 20].map((est_dep_delay_min) => ({ est_dep_delay_min }));
  const events = [...estimates, ...times(99, () => ({ cancelled: true }))];
  expect(after(...events).reports.slice(0, 3)).toEqual(after(...events.slice(0, 3)).reports);
});

test('each field has the value that was known last', () => {
  const { rows } = after(
    { cancelled: false, tail_number: 'N1', known_utc: at('09:00') },
    { est_dep_delay_min: 30, known_utc: at('12:00') },
    { cancelled: true, tail_number: 'N2', known_utc: at('11:00') },
    { cancelled: false, tail_number: 'N3', known_utc: at('10:00') },
  );
  expect(rows).toMatchObject([{ cancelled: true, tail_number: 'N2' }]);
  expect(after({ cancelled: true }, { cancelled: false, known_utc: at('10:00') }).rows[0].cancelled).toBe(true);
});

test('news from the future counts from when it was received', () => {
  const { rows, reports } = after(
    { cancelled: true, tail_number: 'N1', known_utc: '2042-09-08T10:00Z', received: at('10:00') },
    { cancelled: false, tail_number: 'N2', known_utc: at('11:00') },
  );
  expect(rows).toMatchObject([{ cancelled: false, tail_number: 'N2' }]);
  expect(reports[0].known).toBe(Date.parse(at('10:00')) / 60_000);
});

test.each([
  ['first', [{ tail_number: 'N1' }, { ...UNNUMBERED, dep_delay_min: 5, est_arr_delay_min: 9 }]],
  ['last', [{ ...UNNUMBERED, dep_delay_min: 5, est_arr_delay_min: 9 }, { tail_number: 'N1' }]],
])('events with and without a number are of one flight, if the number comes %s', (_, events) => {
  const { rows, news } = after(...events);
  expect(rows).toMatchObject([{ flight_number: 2, tail_number: 'N1', dep_delay_min: 5 }]);
  expect(news.map(([key]) => key)).toEqual(['AA 2 LAX JFK']);
  expect(after(...events, { ...UNNUMBERED, sched_dep_time: '08:00' }, { flight_number: 3 }).rows).toHaveLength(3);
});

test.each([
  [{ arr_delay_min: 20 }, false],
  [{ dep_delay_min: 45 }, false],
  [{ dep_delay_min: 10 }, true],
])('a flight that was cancelled half an hour after its time, and has %j, is cancelled: %s', (movement, cancelled) => {
  expect(after({ cancelled: true, received: at('14:30') }, movement).rows).toMatchObject([{ cancelled }]);
});
