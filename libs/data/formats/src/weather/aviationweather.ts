import type { WeatherLayout } from './layout';

export const aviationWeather: WeatherLayout = {
  name: 'aviationweather.gov',
  marks: [
    ['icaoId', 'station_id'],
    ['obsTime', 'observation_time'],
  ],
  clock: 'utc',
  columns: {
    station: ['icaoId', 'station_id'],
    observed: ['obsTime', 'observation_time'],
    latitude: ['lat', 'latitude'],
    longitude: ['lon', 'longitude'],
    temp_c: ['temp', 'temp_c'],
    dewpoint_c: ['dewp', 'dewpoint_c'],
    wind_dir_deg: ['wdir', 'wind_dir_degrees'],
    wind_kt: ['wspd', 'wind_speed_kt'],
    gust_kt: ['wgst', 'wind_gust_kt'],
    visibility_mi: ['visib', 'visibility_statute_mi'],
    pressure_hpa: ['slp', 'sea_level_pressure_mb'],
    altimeter_hpa: ['altim'],
    altimeter_inhg: ['altim_in_hg'],
    precip_in: ['precip', 'precip_in'],
    conditions: ['wxString'],
    metar: ['rawOb', 'raw_text'],
  },
};
