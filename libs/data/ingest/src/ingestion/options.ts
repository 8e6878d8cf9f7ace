import { isZone } from '@tarmac/airports';
import { TarmacError } from '@tarmac/core';
import type { Hints } from '@tarmac/engine/tables';
import { checkMapping, DATE_ORDERS, type Mapping } from '@tarmac/formats';

/** Plain JSON. */
export interface IngestOptions extends Hints {
  readonly mapping?: Mapping;
  /** Takes a file as the latest word even if the lake has had it before. */
  readonly force?: boolean;
  /** The same, and withdraws the flights of its months that it lacks, however many. */
  readonly replace?: boolean;
  /** Passes over a file that cannot be read, with a warning, instead of failing. */
  readonly skipUnreadable?: boolean;
}

function check(sound: boolean, value: string, what: string, example: string): void {
  if (!sound)
    throw new TarmacError('invalid_usage', `${JSON.stringify(value)} is not ${what}.`, { fix: `Give ${example}.` });
}

export function checkOptions({
  dateOrder,
  mapping = {},
  zones = {},
  weatherZone,
  metarMonth,
  station,
}: IngestOptions): void {
  checkMapping(mapping);
  for (const zone of Object.values(zones))
    check(isZone(zone), zone, 'a time zone', 'an IANA name, such as America/Chicago');
  if (dateOrder !== undefined) check(DATE_ORDERS.includes(dateOrder), dateOrder, 'a date order', 'mdy or dmy');
  if (metarMonth !== undefined)
    check(/^\d{4}-(0[1-9]|1[0-2])$/.test(metarMonth), metarMonth, 'a month', 'one such as 2024-03');
  if (station !== undefined) check(/^[\w:-]{1,16}$/.test(station), station, 'a station', 'an id such as ORD or KORD');
  if (weatherZone !== undefined) {
    const sound = /^(utc|local|standard)$/.test(weatherZone) || isZone(weatherZone);
    check(sound, weatherZone, 'a clock for weather', 'utc, local, standard, or a zone such as America/Chicago');
  }
}

const isTexts = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && Object.values(value).every(isText);
const isText = (value: unknown): boolean => typeof value === 'string';
const isFlag = (value: unknown): boolean => typeof value === 'boolean';

const SHAPES: Readonly<Record<keyof IngestOptions, readonly [(value: unknown) => boolean, string]>> = {
  dateOrder: [isText, 'text'],
  mapping: [isTexts, 'an object of texts'],
  zones: [isTexts, 'an object of texts'],
  weatherZone: [isText, 'text'],
  metarMonth: [isText, 'text'],
  station: [isText, 'text'],
  force: [isFlag, 'true or false'],
  replace: [isFlag, 'true or false'],
  skipUnreadable: [isFlag, 'true or false'],
};

/** Checks options that came as JSON, with keys as in `dateOrder` or `date_order`. None names a path or an address. */
export function parseIngestOptions(json: Readonly<Record<string, unknown>>): IngestOptions {
  const names = Object.keys(SHAPES).map((name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`));
  const entries = Object.entries(json).map(([key, value]) => {
    const name = key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
    check(Object.hasOwn(SHAPES, name), key, 'an option of ingest', `any of ${names.join(', ')}`);
    const [fits, shape] = SHAPES[name as keyof IngestOptions];
    check(value === undefined || fits(value), JSON.stringify(value), `a value for ${key}`, shape);
    return [name, value];
  });
  const options = Object.fromEntries(entries) as IngestOptions;
  checkOptions(options);
  return options;
}
