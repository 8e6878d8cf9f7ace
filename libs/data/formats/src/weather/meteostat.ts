import { dateFromParts } from '../moments';
import type { WeatherLayout } from './layout';

/** Condition codes 1 to 27 as METAR groups. The first four are states of the sky, and the last is a gale. */
const CONDITIONS = `,,,,FG,FZFG,-RA,RA,+RA,FZRA,+FZRA,RASN,+RASN,-SN,SN,+SN,SHRA,+SHRA,SHRASN,+SHRASN,SHSN,+SHSN,VCTS,GR,TS,+TSRA,`;

export const meteostat: WeatherLayout = {
  name: 'Meteostat',
  marks: [['station'], ['time', 'hour'], ['temp'], ['dwpt', 'rhum', 'wspd', 'wpgt', 'coco']],
  clock: 'utc',
  clockVaries: true,
  columns: {
    station: ['station'],
    observed: ['time'],
    temp_c: ['temp'],
    dewpoint_c: ['dwpt'],
    humidity_pct: ['rhum'],
    precip_mm: ['prcp'],
    wind_dir_deg: ['wdir'],
    wind_kmh: ['wspd'],
    gust_kmh: ['wpgt'],
    pressure_hpa: ['pres'],
  },
  derive(header) {
    const code = `nullif(TRY_CAST(reading(${header.cell('coco')}) AS UTINYINT), 0)`;
    const conditions = `string_split('${CONDITIONS}', ',')[${code}]`;
    if (header.has('time')) return { conditions };
    const parts = (): string => dateFromParts(header.cell('year'), header.cell('month'), header.cell('day'));
    const date = header.has('date') ? header.cell('date') : parts();
    return { conditions, observed: `${date} || ' ' || TRY_CAST(number(${header.cell('hour')}) AS INTEGER) || ':00'` };
  },
};
