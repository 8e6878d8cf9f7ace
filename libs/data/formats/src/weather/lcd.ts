import { TarmacError } from '@tarmac/core';
import { conditionsOf, summaryRows } from './codes';
import type { LoadedWeather, WeatherLayout } from './layout';
import { UNITS } from './measures';

export const qclcd: WeatherLayout = {
  name: 'NOAA QCLCD',
  marks: [
    ['WBAN'],
    ['Date', 'YearMonthDay'],
    ['Time'],
    ['SkyCondition', 'DryBulbFarenheit', 'DryBulbCelsius', 'Visibility'],
  ],
  clock: 'standard',
  columns: {
    station: ['WBAN'],
    temp_c: ['DryBulbCelsius'],
    temp_f: ['DryBulbFarenheit'],
    dewpoint_c: ['DewPointCelsius'],
    dewpoint_f: ['DewPointFarenheit'],
    humidity_pct: ['RelativeHumidity'],
    wind_mph: ['WindSpeed'],
    wind_dir_deg: ['WindDirection'],
    gust_mph: ['ValueForWindCharacter'],
    visibility_mi: ['Visibility'],
    pressure_inhg: ['SeaLevelPressure'],
    altimeter_inhg: ['Altimeter'],
    sky: ['SkyCondition'],
    conditions: ['WeatherType'],
  },
  derive(header) {
    const clock = `TRY_CAST(clock(${header.cell('Time')}) AS INTEGER)`;
    const precip = header.cell('HourlyPrecip');
    return {
      observed: `split_part(trim(${header.cell('Date', 'YearMonthDay')}), ' ', 1) || printf(' %d:%02d', ${clock} // 100, ${clock} % 100)`,
      ...(header.has('HourlyPrecip') && {
        precip_in: `CASE WHEN coalesce(trim(${precip}), '') = '' THEN 0 ELSE reading(${precip}) END`,
      }),
    };
  },
};

/** Pressure tells for certain. Failing that, so does the usual best visibility: 10 miles, or 16 km. */
async function isMetric({ file, session, table }: LoadedWeather): Promise<boolean> {
  const { metric } = await session.one<{ metric: boolean | null }>(`
    SELECT coalesce(
      median(pressure_hpa) > 100,
      CASE round(mode(visibility_mi)) WHEN 16 THEN true WHEN 10 THEN false END,
      CASE WHEN max(temp_c) FILTER (temp_c < 200) > 60 OR bool_and(NOT contains(upper(station), 'US')) THEN false END
    ) AS metric FROM ${table}`);
  if (metric !== null) return metric;
  throw new TarmacError('invalid_input', 'LCD comes in US or metric units, and nothing in this file shows which.', {
    file,
    fix: 'Keep the HourlyAltimeterSetting or HourlySeaLevelPressure column, whose size tells them apart.',
  });
}

const FROM_US = `${UNITS.celsiusOf('temp_c')} AS temp_c, ${UNITS.celsiusOf('dewpoint_c')} AS dewpoint_c,
  wind_kt * ${UNITS.knotsPerMph} AS wind_kt, gust_kt * ${UNITS.knotsPerMph} AS gust_kt,
  pressure_hpa * ${UNITS.hpaPerInch} AS pressure_hpa, precip_mm * ${UNITS.mmPerInch} AS precip_mm`;
const FROM_METRIC = `wind_kt * ${UNITS.knotsPerMps} AS wind_kt, gust_kt * ${UNITS.knotsPerMps} AS gust_kt,
  visibility_mi / ${UNITS.kmPerMile} AS visibility_mi, round(ceiling_ft * ${UNITS.feetPerMetre}, -1) AS ceiling_ft`;

/** Both versions have the same names, so the numbers are loaded as they stand and converted once the units are known. */
export const lcd: WeatherLayout = {
  name: 'NOAA LCD',
  marks: [
    ['STATION'],
    ['DATE'],
    ['HourlyDryBulbTemperature', 'HourlyDryBulbTempF', 'HourlyVisibility', 'HourlyWindSpeed'],
  ],
  clock: 'standard',
  columns: {
    station: ['STATION'],
    observed: ['DATE'],
    latitude: ['LATITUDE'],
    longitude: ['LONGITUDE'],
    temp_c: ['HourlyDryBulbTemperature', 'HourlyDryBulbTempF'],
    dewpoint_c: ['HourlyDewPointTemperature', 'HourlyDewPointTempF'],
    humidity_pct: ['HourlyRelativeHumidity'],
    wind_kt: ['HourlyWindSpeed'],
    gust_kt: ['HourlyWindGustSpeed'],
    visibility_mi: ['HourlyVisibility'],
    pressure_hpa: ['HourlySeaLevelPressure'],
    altimeter_hpa: ['HourlyAltimeterSetting'],
    precip_mm: ['HourlyPrecipitation', 'HourlyPrecip'],
    sky: ['HourlySkyConditions'],
    metar: ['REM'],
  },
  derive(header) {
    // Three sources stand between bars. The first, the automatic sensor, is the one that gives the intensity.
    const sources = [1, 2, 3].map((n) =>
      conditionsOf(`split_part(${header.cell('HourlyPresentWeatherType')}, '|', ${n})`),
    );
    return {
      wind_dir_deg: `nullif(reading(${header.cell('HourlyWindDirection')}), 999)`,
      conditions: `coalesce(${sources.join(', ')})`,
      unwanted: summaryRows(header.cell('REPORT_TYPE')),
    };
  },
  async refine(loaded) {
    return { sql: `SELECT * REPLACE (${(await isMetric(loaded)) ? FROM_METRIC : FROM_US}) FROM ${loaded.table}` };
  },
};
