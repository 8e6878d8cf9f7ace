import { statusClock } from '../coverage';
import { HISTORY_DAYS } from '../earlier-days';
import { DAY, ENDS, type Feature, type FeatureGroup, formula, HOUR, latest, smoothed, sums } from '../group';
import { holidayTimeline } from '../holidays';
import { arrivals } from '../operations';
import type { Moment } from '../settings';
import type { Definition, Timeline } from '../timelines/definitions';

const movements: Timeline = {
  name: 'movements',
  reach: 'history',
  inPlace: true,
  sql: `
    SELECT dep_at AS known_at, origin AS airport, 1 AS n FROM legs UNION ALL
    SELECT arr_at AS known_at, dest AS airport, 1 AS n FROM legs WHERE arr_at IS NOT NULL`,
};

const places: Timeline = {
  name: 'places',
  reach: 'recent',
  sql: 'SELECT 0 AS known_at, airport, state, elevation_ft FROM airport_details',
};

const minuteOf = (clock: string): string => `floor(${clock} / 100) * 60 + ${clock} % 100`;

/** Where the flight's own day has no schedule to speak of, the traffic is that of the last full day in the history. */
function traffic(): Definition[] {
  const scheduled = `origin_day.n * 4 * ${HISTORY_DAYS} >= origin_history.n AND origin_day.n > 1`;
  const daysBack = `day + 2 - floor(history_at / ${DAY})`;
  return [
    formula('day_end', `dep_at - dep_minute + ${DAY}`),
    sums('origin_day', movements, { airport: 'origin' }, DAY, 'day_end'),
    formula('traffic_shift', `CASE WHEN ${scheduled} OR history_at IS NULL THEN 0 ELSE (${daysBack}) * ${DAY} END`),
    ...ENDS.flatMap(({ end }) => [
      formula(`${end}_traffic_at`, `${end === 'origin' ? 'dep_at' : 'arr_at'} + 30 - traffic_shift`),
      sums(`${end}_hour`, movements, { airport: end }, HOUR, `${end}_traffic_at`),
    ]),
  ];
}

/** The minutes from gate to gate that the route has really taken: each shorter span is drawn toward the longer one. */
function routeTimes(at: string): Definition[] {
  const route = { origin: 'origin', dest: 'dest' };
  return [
    sums('route_36h', arrivals, route, 36 * HOUR, at),
    sums('route_8h', arrivals, route, 8 * HOUR, at),
    formula('usual_time', 'route_history.took / nullif(route_history.timed, 0)'),
    formula('own_time', smoothed('service_history.took', 'service_history.timed', 'usual_time', 4)),
    formula('time_lately', smoothed('route_36h.took', 'route_36h.timed', 'coalesce(usual_time, sched_elapsed)', 1)),
    formula('time_today', smoothed('route_8h.took', 'route_8h.timed', 'time_lately', 1)),
  ];
}

const CALENDAR: Feature[] = [
  { name: 'dep_minute', label: 'scheduled departure time', unit: 'clock', sql: minuteOf('dep_clock') },
  {
    name: 'arr_minute',
    label: 'scheduled arrival time',
    unit: 'clock',
    sql: minuteOf('arr_clock'),
    requires: ['flights.sched_arr_local'],
  },
  { name: 'weekday', label: 'day of the week', unit: 'weekday', sql: '(day + 3) % 7 + 1', minTrainingDays: 28 },
  { name: 'month', label: 'month', sql: 'month(flight_day)', minTrainingDays: 365 },
  {
    name: 'days_from_holiday',
    label: 'distance from the nearest federal holiday (8 if over a week; negative before it)',
    unit: 'days',
    sql: `CASE WHEN day - holiday.known_at <= least(holiday.next_day - day, 7) THEN day - holiday.known_at
      WHEN holiday.next_day - day <= 7 THEN day - holiday.next_day ELSE 8 END`,
    minTrainingDays: 180,
  },
];

const FLIGHT: Feature[] = [
  { name: 'carrier', label: 'carrier', kind: 'category', requires: ['flights.carrier'] },
  { name: 'origin', label: 'origin', kind: 'category' },
  { name: 'dest', label: 'destination', kind: 'category' },
  { name: 'distance', label: 'distance', unit: 'mi', sql: 'miles', requires: ['flights.distance_mi'] },
  {
    name: 'sched_elapsed',
    label: 'scheduled time from gate to gate',
    unit: 'min',
    sql: 'arr_at - dep_at',
    requires: ['flights.sched_arr_utc'],
  },
  {
    name: 'origin_traffic',
    label: 'number of flights scheduled at the origin in the hour around departure',
    sql: 'origin_hour.n',
  },
  {
    name: 'dest_traffic',
    label: 'number of flights scheduled at the destination in the hour around arrival',
    sql: 'dest_hour.n',
    requires: ['flights.sched_arr_utc'],
  },
];

const SLACK: Feature[] = (
  [
    ['usual', 'usual_time', 'usually takes', 'schedule'],
    ['own', 'own_time', 'usually takes under this flight number', 'schedule'],
    ['today', 'time_today', 'took in the last hours', 'live'],
    ['expected', '(own_time + time_today - usual_time)', 'is likely to take today', 'live'],
  ] as const
).map(([span, time, words, needs]) => ({
  name: `slack_${span}`,
  label: `slack in the schedule against what the route ${words}`,
  unit: 'min',
  sql: `sched_elapsed - ${time}`,
  needs,
  requires: ['flights.sched_arr_utc', 'flights.dep_delay_min', 'flights.arr_delay_min'],
}));

/** Among these is the calendar as the studies have it, whatever the span of the training days. */
const ON_REQUEST: Feature[] = [
  { name: 'lead_time', label: 'time until the scheduled departure', unit: 'min', sql: 'dep_at - t' },
  { name: 'dep_hour', label: 'hour of the scheduled departure', sql: 'floor(dep_clock / 100)' },
  {
    name: 'arr_hour',
    label: 'hour of the scheduled arrival',
    sql: 'floor(arr_clock / 100)',
    requires: ['flights.sched_arr_local'],
  },
  { name: 'calendar_weekday', label: 'day of the week', unit: 'weekday', sql: 'weekday' },
  { name: 'calendar_day', label: 'day of the month', sql: 'dayofmonth(flight_day)' },
  { name: 'calendar_month', label: 'month', sql: 'month' },
  { name: 'calendar_quarter', label: 'quarter of the year', sql: 'floor((month + 2) / 3)' },
  {
    name: 'distance_group',
    label: 'distance in steps of 250 miles',
    sql: 'CASE WHEN miles >= 2500 THEN 11 ELSE floor(miles / 250) + 1 END',
    requires: ['flights.distance_mi'],
  },
  ...ENDS.flatMap(({ end, place }): Feature[] => [
    { name: `${end}_state`, label: `state of ${place}`, kind: 'category', sql: `${end}_place.state` },
    { name: `${end}_elevation`, label: `elevation of ${place}`, unit: 'ft', sql: `${end}_place.elevation_ft` },
  ]),
];

/** The flight's own progress, which is usual once it is known and hindsight before. */
function progress({ kind }: Moment): Feature[] {
  const gone = kind === 'gate' || kind === 'takeoff';
  const known = (yes: boolean): Partial<Feature> => ({ hindsight: !yes, optional: !yes });
  return [
    {
      name: 'dep_delay',
      label: 'delay at the gate',
      unit: 'min',
      sql: 'dep_late',
      requires: ['flights.dep_delay_min'],
      ...known(gone),
    },
    {
      name: 'taxi_out',
      label: 'time from gate to take-off',
      unit: 'min',
      sql: 'taxi_out_took',
      requires: ['flights.taxi_out_min'],
      ...known(kind === 'takeoff'),
    },
    {
      name: 'ground_share',
      label: 'delay and taxiing as a share of the scheduled time',
      unit: 'share',
      sql: '(dep_late + taxi_out_took) / nullif(sched_elapsed, 0)',
      requires: ['flights.dep_delay_min', 'flights.taxi_out_min', 'flights.sched_arr_utc'],
      ...known(kind === 'takeoff'),
    },
    {
      name: 'air_time',
      label: 'time in the air',
      unit: 'min',
      sql: 'air_time_took',
      requires: ['flights.air_time_min'],
      ...known(false),
    },
  ];
}

export const schedule: FeatureGroup = {
  name: 'schedule',
  needs: 'schedule',
  requires: [],
  definitions: (settings) => [
    latest('holiday', holidayTimeline(), {}, 'day'),
    ...ENDS.map(({ end }) => latest(`${end}_place`, places, { airport: end }, 'dep_at')),
    ...traffic(),
    ...routeTimes(statusClock(settings)),
  ],
  features: ({ moment }) => [
    ...CALENDAR,
    ...FLIGHT,
    ...SLACK,
    ...progress(moment),
    ...ON_REQUEST.map((feature) => ({ ...feature, optional: true })),
  ],
};
