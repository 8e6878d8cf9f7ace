import type { Session } from '@tarmac/engine';
import type { ColumnNames, Header } from '../header';
import type { MeasureField } from './measures';

/** All that is read of a report besides its measures. With those, these are the names that a mapping uses. */
export const REPORT_FIELDS = [
  'station',
  'latitude',
  'longitude',
  /** A date and time on the layout's clock, unless it names a zone itself. */
  'observed',
  'known_utc',
  'sky',
  'conditions',
  'metar',
] as const;
export type WeatherField = (typeof REPORT_FIELDS)[number] | MeasureField;

/** SQL over a sheet's cells: text for a report's fields, a number for a measure, and why a row is no report. */
export type WeatherSql = Partial<Record<WeatherField | 'unwanted', string>>;

/** UTC; the station's standard time all year; its wall clock; or one of UTC and the wall clock, and nothing says which. */
export type WeatherClock = 'utc' | 'standard' | 'local' | 'unknown';

/** A file's rows once they are loaded, for what can be told only from all of them. */
export interface LoadedWeather {
  readonly file: string;
  readonly session: Session;
  readonly table: string;
  readonly metarMonth?: string;
}

/** A query over the loaded table with the same columns, and what the user should know of it. */
export interface Refinement {
  readonly sql: string;
  readonly note?: string;
}

export interface WeatherLayout {
  readonly name: string;
  /** A file has this layout if it has one name of each list. */
  readonly marks: readonly (readonly string[])[];
  readonly clock: WeatherClock;
  /** Files of it come on other clocks too, so the user's word on the clock holds. */
  readonly clockVaries?: boolean;
  /** The fields that are simply a column. A measure's name says its unit. */
  readonly columns: ColumnNames<WeatherField>;
  /** The fields that take more. */
  readonly derive?: (header: Header) => WeatherSql;
  readonly refine?: (loaded: LoadedWeather) => Promise<Refinement | undefined>;
  /** A row sums up so many minutes from its time on, and is known only after them. */
  readonly spanMinutes?: number;
  /** Its publisher blanks the values that fail its checks, so the raw METAR stands in only for a row with none. */
  readonly qualityChecked?: boolean;
  /** It mixes an automatic station's five-minute readings with the reports. */
  readonly fiveMinuteRows?: boolean;
}
