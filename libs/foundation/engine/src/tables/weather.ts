import { declareTable } from './declaration';

/** One row for every report of a station. */
export const weather = declareTable({
  columns: {
    station: 'STRING',
    observed_utc: 'TIMESTAMP',
    /** When the report could be known: its own instant, or the end of the hour that it sums up. Never null. */
    known_utc: 'TIMESTAMP',
    temp_c: 'DOUBLE',
    dewpoint_c: 'DOUBLE',
    humidity_pct: 'DOUBLE',
    wind_kt: 'DOUBLE',
    wind_dir_deg: 'DOUBLE',
    gust_kt: 'DOUBLE',
    visibility_mi: 'DOUBLE',
    /** The lowest broken or overcast layer. Null where there is none or it is not reported. */
    ceiling_ft: 'DOUBLE',
    /** Eighths of the sky covered by the last layer: 0 clear, 2 few, 4 scattered, 6 broken, 8 overcast or obscured. */
    sky_oktas: 'INTEGER',
    pressure_hpa: 'DOUBLE',
    /** A running total since the last routine report, so an hour's reports are never added up. */
    precip_mm: 'DOUBLE',
    /** METAR present-weather groups with a space between them, such as `-FZRA BR`. Heavy fog is `+FG`. */
    conditions: 'STRING',
  },
  key: ['station', 'observed_utc'],
  time: 'observed_utc',
  knownAt: 'known_utc',
  merge: 'latest_value',
  ids: { station: 'stations' },
  event: {
    fields: {
      station: { type: 'station', required: true },
      observed_utc: { type: 'instant', required: true },
      known_utc: { type: 'instant', notBefore: 'observed_utc' },
      conditions: { type: 'text', pattern: /^[-+A-Z ]{1,80}$/, wanted: 'METAR groups, such as -RA BR' },
      temp_c: { type: 'number', range: [-95, 65] },
      dewpoint_c: { type: 'number', range: [-100, 45] },
      humidity_pct: { type: 'number', range: [0, 100] },
      wind_kt: { type: 'number', range: [0, 250] },
      wind_dir_deg: { type: 'number', range: [0, 360] },
      gust_kt: { type: 'number', range: [0, 250] },
      visibility_mi: { type: 'number', range: [0, 200] },
      ceiling_ft: { type: 'number', range: [0, 100_000] },
      sky_oktas: { type: 'number', range: [0, 8] },
      pressure_hpa: { type: 'number', range: [800, 1100] },
      precip_mm: { type: 'number', range: [0, 500] },
    },
    extras: { metar: { type: 'text', pattern: /^[\s!-~]{1,1000}$/, wanted: 'one report of up to 1,000 characters' } },
  },
});
