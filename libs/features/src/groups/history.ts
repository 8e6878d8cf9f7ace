import type { Timeline } from '@tarmac/timelines';
import { closingAfter, HISTORY_DAYS } from '../earlier-days';
import { clipped, DAY, type Feature, type FeatureGroup, flag, formula, smoothed, sums } from '../group';
import { capped } from '../operations';
import type { FeatureSettings } from '../settings';

function outcomes({ event, thresholdMin }: FeatureSettings): Timeline {
  const [at, delay] = event === 'arrival' ? ['in_at', 'arr_late'] : ['out_at', 'dep_late'];
  const landed = `in_at <= ${closingAfter(at)} AND dep_late IS NOT NULL AND arr_at IS NOT NULL`;
  return {
    name: 'outcomes',
    sql: `
      SELECT ${closingAfter(at)} AS known_at, carrier, number, origin, dest, 1 AS n,
        ${flag(`${delay} >= ${thresholdMin}`)} AS late, ${capped(delay)} AS delay, ${flag(landed)} AS timed,
        CASE WHEN ${landed} THEN arr_at - dep_at + ${clipped('arr_late - dep_late', -60, 90)} END AS took
      FROM legs WHERE ${at} IS NOT NULL`,
  };
}

/** Each is drawn toward a wider one, as if by `weight` flights. One that was never seen gets the wider one's figure. */
const SUBJECTS = [
  { subject: 'carrier', words: 'the carrier', keys: ['carrier'], wider: 'all', weight: 50 },
  { subject: 'origin', words: 'flights from the origin', keys: ['origin'], wider: 'all', weight: 50 },
  { subject: 'dest', words: 'flights to the destination', keys: ['dest'], wider: 'all', weight: 50 },
  { subject: 'route', words: 'this route', keys: ['origin', 'dest'], wider: 'all', weight: 30 },
  { subject: 'flight', words: 'this flight number', keys: ['carrier', 'number', 'origin'], wider: 'route', weight: 10 },
] as const;

const MEASURES = [
  { measure: 'late_rate', total: 'late', words: 'share of late flights', unit: 'share' },
  { measure: 'mean_delay', total: 'delay', words: 'mean delay', unit: 'min' },
] as const;

export const history: FeatureGroup = {
  name: 'history',
  needs: 'schedule',
  requires: [['flights.arr_delay_min', 'flights.dep_delay_min']],
  definitions: (settings) => [
    ...[{ subject: 'all', keys: [] }, ...SUBJECTS].map(({ subject, keys }) => {
      const same = Object.fromEntries(keys.map((key) => [key, key]));
      return sums(`${subject}_history`, outcomes(settings), same, HISTORY_DAYS * DAY, 'history_at');
    }),
    ...MEASURES.map(({ measure, total }) =>
      formula(`all_${measure}`, `all_history.${total} / nullif(all_history.n, 0)`),
    ),
  ],
  features: () =>
    SUBJECTS.flatMap(({ subject, words, keys, wider, weight }) =>
      MEASURES.map(({ measure, total, unit, ...rest }): Feature => ({
        name: `${subject}_${measure}`,
        label: `${rest.words} for ${words} on earlier days`,
        unit,
        sql: smoothed(`${subject}_history.${total}`, `${subject}_history.n`, `${wider}_${measure}`, weight),
        requires: keys.map((key) => (key === 'number' ? 'flights.flight_number' : (`flights.${key}` as const))),
      })),
    ),
};
