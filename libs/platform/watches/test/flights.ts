import { utcOffset } from '@tarmac/airports';

/** A flight from JFK, or another airport on its clock, that is due so many minutes from now. */
export function flightIn(minutes: number, flight_number: number, more = {}, now = Date.now()) {
  const local = (ahead: number) => {
    const instant = Math.floor(now / 60_000) + ahead;
    return new Date((instant + utcOffset('America/New_York', instant)) * 60_000).toISOString();
  };
  const times = {
    flight_date: local(minutes).slice(0, 10),
    sched_dep_time: local(minutes).slice(11, 16),
    sched_arr_time: local(minutes + 110).slice(11, 16),
  };
  return { carrier: 'AA', flight_number, origin: 'JFK', dest: 'BOS', ...times, ...more };
}

export const byNumber = ({ carrier, flight_number, flight_date }) => ({ carrier, flight_number, flight_date });
