import { closingAfter, HISTORY_DAYS } from '../earlier-days';
import { clipped, DAY, type Feature, type FeatureGroup, flag, formula, smoothed, sums } from '../group';
import { capped } from '../operations';
import type { FeatureSettings } from '../settings';
import type { Timeline } from '../timelines/definitions';

function outcomes({ event, thresholdMin }: FeatureSettings): Timeline {
  const [at, delay] = event === 'arrival' ? ['in_at', 'arr_late'] : ['out_at', 'dep_late'];
  const landed = `in_at <= ${closingAfter(at)} AND dep_late IS NOT NULL AND arr_at IS NOT NULL`;
  return {
    name: 'outcomes',
    reach: 'history',
    inPlace: true,
    sql: `
      SELECT ${closingAfter(at)} AS known_at, carrier, number, origin, dest, 1 AS n,
        ${flag(`${delay} >= ${thresholdMin}`)} AS late, ${capped(delay)} AS delay, ${flag(landed)} AS timed,
        CASE WHEN ${landed} THEN arr_at - dep_at + ${clipped('arr_late - dep_late', -60, 90)} END AS took
      FROM legs WHERE ${at} IS NOT NULL`,
  };
}

/** Each is drawn toward a wider one, as if by `weight` flights. One that was never seen gets the wider one's figure. */
const SUBJECTS = [
  { subject: 'carrier', words: 'the carrier', keys: ['carrier'], weight: 50, requires: ['flights.carrier'] },
  { subject: 'origin', words: 'the origin', keys: ['origin'], weight: 50 },
  { subject: 'dest', words: 'the destination', keys: ['dest'], weight: 50 },
  { subject: 'route', words: 'this route', keys: ['origin', 'dest'], weight: 30 },
  {
    subject: 'flight',
    words: 'this flight number',
    keys: ['carrier', 'number', 'origin'],
    weight: 10,
    wider: 'route',
    requires: ['flights.flight_number'],
  },
] as const;

const MEASURES = [
  { measure: 'late_rate', total: 'late', words: 'late share', unit: 'share above' },
  { measure: 'mean_delay', total: 'delay', words: 'mean delay', unit: 'min above' },
] as const;

/** Each figure is given as its distance from that of all flights, which alone would only tell a model the date. */
function featuresOf(of: (typeof SUBJECTS)[number]): Feature[] {
  return MEASURES.map(({ measure, total, words, unit }) => {
    const own = `${of.subject}_history`;
    const prior = 'wider' in of ? `${of.wider}_${measure}` : '0';
    return {
      name: `${of.subject}_${measure}`,
      label: `${words} of ${of.words} on earlier days`,
      unit,
      sql: smoothed(`${own}.${total} - ${own}.n * all_${measure}`, `${own}.n`, prior, of.weight),
      requires: 'requires' in of ? of.requires : [],
    };
  });
}

const AGE: Feature = { name: 'history_age', label: 'age of the history', unit: 'days' };

export const history: FeatureGroup = {
  name: 'history',
  needs: 'schedule',
  requires: [['flights.arr_delay_min', 'flights.dep_delay_min']],
  definitions: (settings) => [
    ...[{ subject: 'all', keys: [] }, { subject: 'service', keys: ['number', 'origin', 'dest'] }, ...SUBJECTS].map(
      ({ subject, keys }) => {
        const same = Object.fromEntries(keys.map((key) => [key, key]));
        return sums(`${subject}_history`, outcomes(settings), same, HISTORY_DAYS * DAY, 'history_at');
      },
    ),
    ...MEASURES.map(({ measure, total }) =>
      formula(`all_${measure}`, `all_history.${total} / nullif(all_history.n, 0)`),
    ),
  ],
  features: ({ coverage }) => [...SUBJECTS.flatMap(featuresOf), ...(coverage ? [AGE] : [])],
};
