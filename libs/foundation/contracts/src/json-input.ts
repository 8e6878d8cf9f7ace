import protobuf from 'protobufjs';
import { TarmacError } from '@tarmac/core';
import { STRUCT } from './struct';

const NUMBER = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i;
const BOOLEANS = new Map<unknown, boolean>([
  [true, true],
  ['true', true],
  [false, false],
  ['false', false],
]);
const DEEPEST_STRUCT = 16;

interface Scalar {
  readonly expected: string;
  /** Undefined for a value of another type. A query has only text, so text may stand for a number. */
  readonly read: (json: unknown) => unknown;
}

function numeric(expected: string, allowed: (value: number) => boolean): Scalar {
  const read = (json: unknown): unknown => {
    const value = typeof json === 'string' && NUMBER.test(json) ? Number(json) : json;
    return typeof value === 'number' && allowed(value) ? value : undefined;
  };
  return { expected, read };
}

const SCALARS: Readonly<Record<string, Scalar>> = {
  string: { expected: 'text', read: (json) => (typeof json === 'string' ? json : undefined) },
  bool: { expected: 'true or false', read: (json) => BOOLEANS.get(json) },
  double: numeric('a number', Number.isFinite),
  int32: numeric('a whole number', (value) => (value | 0) === value),
  uint32: numeric('a whole number of 0 or more', (value) => value >>> 0 === value),
  int64: numeric('a whole number', Number.isSafeInteger),
};

function refuse(place: string, reason: string, fix?: string): never {
  throw new TarmacError('invalid_input', reason, { place: place ? `field ${place}` : 'request', fix });
}

function objectAt(place: string, json: unknown): object {
  return json && typeof json === 'object' && !Array.isArray(json) ? json : refuse(place, 'it must be a JSON object.');
}

function isDeeper(json: unknown, levels: number): boolean {
  if (!json || typeof json !== 'object') return false;
  return levels === 0 || Object.values(json).some((inner) => isDeeper(inner, levels - 1));
}

function readOne({ resolvedType, type }: protobuf.Field, json: unknown, place: string): unknown {
  if (resolvedType?.fullName === STRUCT) {
    return isDeeper(json, DEEPEST_STRUCT) ? refuse(place, 'it is nested too deeply.') : objectAt(place, json);
  }
  if (resolvedType instanceof protobuf.Type) return checkJson(resolvedType, json, place);
  const { expected, read } = SCALARS[type] ?? refuse(place, 'it cannot be given as JSON.');
  return read(json) ?? refuse(place, `it must be ${expected}.`);
}

function readField(field: protobuf.Field, json: unknown, place: string): unknown {
  if (field.map) {
    const entries = Object.entries(objectAt(place, json));
    return Object.fromEntries(entries.map(([key, value]) => [key, readOne(field, value, `${place}.${key}`)]));
  }
  if (!field.repeated) return readOne(field, json, place);
  return (Array.isArray(json) ? json : [json]).map((item, index) => readOne(field, item, `${place}[${index}]`));
}

/** Refuses a field that the message lacks, or a value of the wrong type. Null is the same as leaving a field out. */
export function checkJson(type: protobuf.Type, json: unknown, place = ''): Record<string, unknown> {
  const checked: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(objectAt(place, json))) {
    const inner = place ? `${place}.${name}` : name;
    if (!Object.hasOwn(type.fields, name)) {
      const names = Object.keys(type.fields).join(', ') || 'none';
      refuse(inner.slice(0, 100), 'there is no such field.', `The fields are: ${names}.`);
    }
    if (value !== null && value !== undefined) checked[name] = readField(type.fields[name]!, value, inner);
  }
  return checked;
}
