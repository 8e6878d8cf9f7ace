import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const AIRPORTS = ['JFK', 'BOS', 'ATL', 'DCA', 'MIA'];
const HEADER =
  'FL_DATE,OP_UNIQUE_CARRIER,TAIL_NUM,OP_CARRIER_FL_NUM,ORIGIN,DEST,CRS_DEP_TIME,DEP_DELAY,CRS_ARR_TIME,ARR_DELAY,CANCELLED,DIVERTED,DISTANCE';
const [AIRCRAFT, LEGS] = [20, 5];

/** A flight that the airline flies every day, as number 100. */
export const DAILY_FLIGHT = { carrier: 'AA', origin: 'JFK', dest: 'BOS', sched_dep_time: '06:00' };

const clock = (minute: number) => Math.floor(minute / 60) * 100 + (minute % 60);

function randomOf(seed: number) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** A month of a made-up airline, in the layout of BTS. Delays pass from leg to leg, and grow in the evening. */
export function smallAirline(month: string): string {
  const random = randomOf(Number(month.replace('-', '')));
  const lines = [HEADER];
  for (let day = 1; day <= 28; day++) {
    for (let aircraft = 0; aircraft < AIRCRAFT; aircraft++) {
      for (let leg = 0, late = 0; leg < LEGS; leg++) {
        const [origin, dest] = [leg, leg + 1].map((stop) => AIRPORTS[(aircraft + stop) % AIRPORTS.length]);
        const departs = 360 + aircraft * 3 + leg * 200;
        late = Math.round(Math.max(0, late - 15) + (random() < 0.08 + leg * 0.05 ? random() * 90 : -3));
        const names = [`${month}-${String(day).padStart(2, '0')}`, aircraft % 2 ? 'DL' : 'AA', `N${aircraft + 100}TM`];
        const times = [clock(departs), late, clock(departs + 110), late + Math.round(random() * 16 - 10)];
        lines.push([...names, 100 + aircraft * 10 + leg, origin, dest, ...times, 0, 0, 600].join());
      }
    }
  }
  return `${lines.join('\n')}\n`;
}

/** Gives the file's path. */
export function writeSmallAirline(folder: string, month: string): string {
  const path = join(folder, `flights-${month}.csv`);
  writeFileSync(path, smallAirline(month));
  return path;
}
