import {
  DAY,
  ENDS,
  type Feature,
  type FeatureGroup,
  flag,
  formula,
  HOUR,
  latest,
  type Requirement,
  sums,
} from '../group';
import { longestLeadOf } from '../legs';
import { weatherReports } from '../reports';
import type { FeatureSettings, Unit } from '../settings';
import type { Definition, Timeline } from '../timelines/definitions';

type End = (typeof ENDS)[number];

/** A report older than this says nothing. */
const SHELF_LIFE = 6 * HOUR;
/** An hourly reading is the last report of the hour before it, with a few minutes' grace. */
const READING_AGE = 70;

const MEASURES = {
  temp: ['temp_c', 'temperature', '°C', 'temp_c'],
  dewpoint: ['dewpoint_c', 'dew point', '°C', 'dewpoint_c'],
  humidity: ['humidity_pct', 'humidity in percent', '', 'humidity_pct'],
  wind: ['wind_kt', 'wind', 'kt', 'wind_kt'],
  wind_dir: ['wind_dir_deg', 'wind direction in degrees', '', 'wind_dir_deg'],
  gust: ['gust_kt', 'gust speed', 'kt', 'gust_kt'],
  visibility: ['visibility_mi', 'visibility', 'mi', 'visibility_mi'],
  ceiling: ['ceiling_ft', 'cloud ceiling', 'ft', 'ceiling_ft'],
  sky: ['sky_oktas', 'cloud cover in eighths', '', 'sky_oktas'],
  pressure: ['pressure_hpa', 'air pressure', 'hPa', 'pressure_hpa'],
  precip: ['precip_mm', 'precipitation', 'mm', 'precip_mm'],
  rain: ['rain', 'rain', 'flag', 'conditions'],
  snow: ['snow', 'snow', 'flag', 'conditions'],
  thunder: ['thunder', 'a thunderstorm', 'flag', 'conditions'],
  heavy_fog: ['heavy_fog', 'heavy fog', 'flag', 'conditions'],
  freezing_drizzle: ['freezing_drizzle', 'freezing drizzle', 'flag', 'conditions'],
  freezing_rain: ['freezing_rain', 'freezing rain', 'flag', 'conditions'],
  freezing_fog: ['freezing_fog', 'freezing fog', 'flag', 'conditions'],
} as const satisfies Record<string, readonly [column: string, words: string, Unit, source: string]>;
type Measure = keyof typeof MEASURES;
const ALL = Object.keys(MEASURES) as Measure[];
const USUAL: readonly Measure[] = ['temp', 'wind', 'wind_dir', 'gust', 'visibility', 'ceiling', 'pressure', 'precip'];

const reports: Timeline = { name: 'weather_reports', reach: 'recent', sql: 'SELECT * FROM reports' };

/** Sums must be of whole numbers, so each measure is counted in tenths. */
const tallies: Timeline = {
  name: 'weather_tallies',
  reach: 'recent',
  sql: `SELECT airport, known_at, 1 AS n, wet, wintry, ${flag('visibility_mi < 3 OR ceiling_ft < 1000')} AS murky,
    ${ALL.map((name) => `floor(${MEASURES[name][0]} * 10 + 5e-1) AS ${name}_tenths, ${flag(`${MEASURES[name][0]} IS NOT NULL`)} AS ${name}_n`).join(', ')}
    FROM reports`,
};

const requirement = (measure: Measure): Requirement[] => [`weather.${MEASURES[measure][3]}`];
const meanOf = (lookup: string, measure: Measure): string =>
  `${lookup}.${measure}_tenths / nullif(10 * ${lookup}.${measure}_n, 0)`;

function summaryDefinitions({ end }: End): Definition[] {
  const airport = { airport: end };
  return [
    latest(`${end}_report`, reports, airport),
    formula(`${end}_earlier_at`, `t - ${3 * HOUR}`),
    latest(`${end}_earlier`, reports, airport, `${end}_earlier_at`),
    sums(`${end}_weather_3h`, tallies, airport, 3 * HOUR),
    sums(`${end}_weather_6h`, tallies, airport, SHELF_LIFE),
  ];
}

function summary({ end, place }: End): Feature[] {
  const ifFresh = (sql: string, report = 'report'): string =>
    `CASE WHEN t - ${end}_${report}.known_at < ${SHELF_LIFE} THEN ${sql} END`;
  const now = (measure: Measure): string => `${end}_report.${MEASURES[measure][0]}`;
  const share = (name: string, total: string, span: string, words: string): Feature => ({
    name: `${end}_${name}`,
    label: `share of reports with ${words} at ${place} in the last ${span} hours`,
    unit: 'share',
    sql: `${end}_weather_${span}h.${total} / nullif(${end}_weather_${span}h.n, 0)`,
  });
  return [
    {
      name: `${end}_report_age`,
      label: `age of the last weather report at ${place}`,
      unit: 'min',
      sql: ifFresh(`t - ${end}_report.known_at`),
    },
    ...ALL.map((measure) => ({
      name: `${end}_${measure}`,
      label: `${MEASURES[measure][1]} at ${place}`,
      unit: MEASURES[measure][2],
      sql: ifFresh(now(measure)),
      optional: !USUAL.includes(measure),
      requires: requirement(measure),
    })),
    {
      name: `${end}_dewpoint_gap`,
      label: `gap between temperature and dew point at ${place}`,
      unit: '°C',
      sql: ifFresh(`${now('temp')} - ${now('dewpoint')}`),
      requires: requirement('dewpoint'),
    },
    ...(['temp', 'visibility', 'pressure'] as const).map((measure) => ({
      name: `${end}_${measure}_trend`,
      label: `change of ${MEASURES[measure][1]} at ${place} over three hours`,
      unit: MEASURES[measure][2],
      sql: ifFresh(`${now(measure)} - ${end}_earlier.${MEASURES[measure][0]}`, 'earlier'),
      requires: requirement(measure),
    })),
    {
      name: `${end}_wind_6h`,
      label: `mean wind at ${place} in the last 6 hours`,
      unit: 'kt',
      sql: meanOf(`${end}_weather_6h`, 'wind'),
      requires: requirement('wind'),
    },
    share('wet_6h', 'wet', '6', 'precipitation'),
    share('murky_6h', 'murky', '6', 'low cloud or poor visibility'),
    { ...share('wintry_6h', 'wintry', '6', 'snow or ice'), requires: requirement('snow') },
    { ...share('thunder_3h', 'thunder_tenths / 10', '3', 'thunder'), requires: requirement('thunder') },
  ];
}

const hoursOf = ({ end }: End, { readings }: FeatureSettings): number[] => [...Array(readings[end]).keys()];

function readingDefinitions(at: End, settings: FeatureSettings): Definition[] {
  const { end } = at;
  const [scheduled, minute] = end === 'origin' ? ['dep_at', 'dep_minute'] : ['arr_at', 'arr_minute'];
  const anchor = settings.readings.anchor === 'prediction' ? 't' : scheduled;
  return [
    formula(`${end}_midnight`, `${scheduled} - ${minute} + ${DAY}`),
    sums(`${end}_whole_day`, tallies, { airport: end }, DAY, `${end}_midnight`),
    ...hoursOf(at, settings).flatMap((hour) => [
      formula(`${end}_h${hour}_at`, `${anchor} - ${hour * HOUR}`),
      latest(`${end}_h${hour}`, reports, { airport: end }, `${end}_h${hour}_at`),
    ]),
  ];
}

function isHindsight({ end }: End, hour: number, { readings, moment }: FeatureSettings): boolean {
  if (readings.fillWithDayMean) return true;
  if (readings.anchor === 'prediction') return false;
  // A flight may be of any length, and may leave a little early.
  return (
    end === 'dest' || hour * HOUR < (moment.kind === 'gate' || moment.kind === 'takeoff' ? HOUR : longestLeadOf(moment))
  );
}

function readings(at: End, settings: FeatureSettings): Feature[] {
  const { end, place } = at;
  const scheduled = end === 'origin' ? 'departure' : 'arrival';
  const anchor = settings.readings.anchor === 'prediction' ? 'the prediction' : `the scheduled ${scheduled}`;
  return hoursOf(at, settings).flatMap((hour) =>
    ALL.map((measure): Feature => {
      const [column, words, unit] = MEASURES[measure];
      const report = `${end}_h${hour}`;
      const value = `CASE WHEN ${report}_at - ${report}.known_at < ${READING_AGE} THEN ${report}.${column} END`;
      return {
        name: `${report}_${measure}`,
        label: `${words} at ${place} ${hour ? `${hour} h before` : 'at'} ${anchor}`,
        unit,
        sql: settings.readings.fillWithDayMean ? `coalesce(${value}, ${meanOf(`${end}_whole_day`, measure)})` : value,
        reading: true,
        hindsight: isHindsight(at, hour, settings),
        requires: requirement(measure),
      };
    }),
  );
}

export const weather: FeatureGroup = {
  name: 'weather',
  needs: 'weather',
  requires: ['weather.station'],
  baseTables: [weatherReports],
  definitions: (settings) => ENDS.flatMap((end) => [...summaryDefinitions(end), ...readingDefinitions(end, settings)]),
  features: (settings) => ENDS.flatMap((end) => [...summary(end), ...readings(end, settings)]),
};
