import { checkEvents } from '../src/live/events';
import { mergeEvent } from '../src/live/merge-event';

const REPORT = 'KJFK 311851Z 27012G28KT 2SM -RA BR OVC008 14/12 A3001';
const FLIGHT = { carrier: 'AA', flight_number: 1, origin: 'JFK', dest: 'LAX', flight_date: '2024-09-08' };
const merged = (batch) => checkEvents(batch).reduce((values, row) => mergeEvent(values, row), undefined);

test('a raw report gives its station, its values, and the last instant that fits its day', () => {
  expect(merged({ weather: [{ metar: REPORT, station: '' }], received_utc: '2024-09-01T00:10:00Z' })).toMatchObject({
    station: 'JFK',
    observed_utc: '2024-08-31T18:51:00.000Z',
    gust_kt: 28,
    ceiling_ft: 800,
    conditions: '-RA BR',
  });
});

test('a corrected report leaves nothing of the first', () => {
  const weather = [REPORT, 'KJFK 311851Z COR 27012KT 10SM CLR 14/12 A3001'].map((metar) => ({ metar }));
  const values = merged({ weather, received_utc: '2024-08-31T19:00:00Z' });
  expect([values.wind_kt, values.gust_kt, values.conditions]).toEqual([12, undefined, undefined]);
});

test('an event that was known before the last one only fills blanks', () => {
  const flights = [
    { ...FLIGHT, sched_dep_time: '10:00', known_utc: '2024-09-08T12:00Z' },
    { ...FLIGHT, sched_dep_time: '09:00', sched_arr_time: '12:00', known_utc: '2024-09-08T11:00Z' },
  ];
  expect(merged({ flights })).toMatchObject({ sched_dep_local: 1000, sched_arr_local: 1300 });
});

test.each([
  [{ weather: [{ metar: 'rain' }] }, 'weather[0].metar'],
  [{ weather: [{ metar: REPORT, station: 'LAX' }] }, 'weather[0].station'],
  [{ flights: [{ ...FLIGHT, sched_dep_time: '09:00', est_dep_delay_min: 1e6 }] }, 'flights[0].est_dep_delay_min'],
  [{ flights: [{ ...FLIGHT, sched_dep_time: '09:00', known_utc: 'noon' }] }, 'flights[0].known_utc'],
])('%j is refused at its field', (batch, place) => expect(() => checkEvents(batch)).toThrow(place));
