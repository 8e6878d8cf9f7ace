import { instantText } from '../src/question/fields';
import { parseFlight } from '../src/question/flight';

const FLIGHT = {
  carrier: 'AA',
  origin: 'JFK',
  dest: 'LAX',
  flight_date: '2024-09-07',
  sched_dep_time: '20:53',
  sched_arr_time: '00:02',
};

it.each([
  {},
  { carrier: 'aal', origin: 'New York (JFK)', dest: 'LAX - Los Angeles' },
  { carrier: 'American Airlines', sched_dep_time: '8:53pm', sched_arr_time: '12:02 AM +1' },
  { sched_dep_time: '20.53', sched_arr_time: '0002' },
  { sched_dep_time: '00:53Z', sched_arr_time: '0702Z' },
  { flight_date: '', sched_dep_time: '2024-09-08T00:53:00Z', sched_arr_time: '2024-09-08T00:02:00-07:00' },
])('a request may spell a flight as a file does: %j', (spelt) => {
  const { date, carrier, origin, dest, departs, arrives } = parseFlight({ ...FLIGHT, ...spelt });
  expect([date, carrier, origin.code, dest.code, instantText(departs), instantText(arrives!)].join(' ')).toBe(
    '2024-09-07 AA JFK LAX 2024-09-08T00:53:00Z 2024-09-08T07:02:00Z',
  );
});

it.each([
  [{ sched_dep_time: '9' }, 'HH:MM'],
  [{ sched_dep_time: '9/7/2024 20:53' }, 'HH:MM'],
  [{ sched_dep_time: '2024-09-09 20:53' }, 'the local date of the departure, 2024-09-09'],
  [{ flight_date: '' }, 'flight_date'],
  [{ origin: 'New York (JFK) or Newark (EWR)' }, 'origin'],
  [{ carrier: 'A'.repeat(400_000) }, 'a code such as AA'],
])('and is refused where that leaves a doubt: %#', (spelt, advice) => {
  expect(() => parseFlight({ ...FLIGHT, ...spelt })).toThrow(advice);
});
