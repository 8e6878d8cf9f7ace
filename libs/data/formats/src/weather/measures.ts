export const UNITS = {
  celsiusOf: (fahrenheit: string) => `(${fahrenheit} - 32) / 1.8`,
  knotsPerMph: 0.868976,
  knotsPerMps: 1.943844,
  knotsPerKmh: 0.539957,
  kmPerMile: 1.609344,
  feetPerMetre: 3.28084,
  hpaPerInch: 33.8639,
  mmPerInch: 25.4,
} as const;

const times = (factor: number) => (value: string) => `${value} * ${factor}`;

/** The numbers of the `weather` table, each with the range beyond which it is impossible. */
export const MEASURES = {
  temp_c: [-90, 60],
  dewpoint_c: [-100, 40],
  humidity_pct: [0, 100],
  wind_kt: [0, 200],
  wind_dir_deg: [0, 360],
  gust_kt: [0, 250],
  visibility_mi: [0, 200],
  ceiling_ft: [0, 70_000],
  sky_oktas: [0, 8],
  pressure_hpa: [850, 1090],
  precip_mm: [0, 400],
} as const;
export type Measure = keyof typeof MEASURES;
export const MEASURE_NAMES = Object.keys(MEASURES) as Measure[];

/** The same measures in other units. They fill what the measure's own field leaves empty, in this order. */
export const OTHER_UNITS = {
  temp_f: ['temp_c', UNITS.celsiusOf],
  dewpoint_f: ['dewpoint_c', UNITS.celsiusOf],
  wind_mph: ['wind_kt', times(UNITS.knotsPerMph)],
  wind_mps: ['wind_kt', times(UNITS.knotsPerMps)],
  wind_kmh: ['wind_kt', times(UNITS.knotsPerKmh)],
  gust_mph: ['gust_kt', times(UNITS.knotsPerMph)],
  gust_mps: ['gust_kt', times(UNITS.knotsPerMps)],
  gust_kmh: ['gust_kt', times(UNITS.knotsPerKmh)],
  visibility_km: ['visibility_mi', times(1 / UNITS.kmPerMile)],
  visibility_m: ['visibility_mi', times(0.001 / UNITS.kmPerMile)],
  ceiling_m: ['ceiling_ft', (metres: string) => `round(${metres} * ${UNITS.feetPerMetre}, -1)`],
  pressure_inhg: ['pressure_hpa', times(UNITS.hpaPerInch)],
  altimeter_hpa: ['pressure_hpa', times(1)],
  altimeter_inhg: ['pressure_hpa', times(UNITS.hpaPerInch)],
  precip_in: ['precip_mm', times(UNITS.mmPerInch)],
} as const satisfies Record<string, readonly [Measure, (value: string) => string]>;

export type MeasureField = Measure | keyof typeof OTHER_UNITS;
export const MEASURE_FIELDS = [...MEASURE_NAMES, ...Object.keys(OTHER_UNITS)] as MeasureField[];
