import protobuf from 'protobufjs';

interface Value {
  readonly kind?: 'nullValue' | 'numberValue' | 'stringValue' | 'boolValue' | 'structValue' | 'listValue';
  readonly structValue: Struct;
  readonly listValue: { readonly values: readonly Value[] };
}

interface Struct {
  readonly fields: Readonly<Record<string, Value>>;
}

export const STRUCT = '.google.protobuf.Struct';

function mapValues<T, U>(object: Readonly<Record<string, T>>, convert: (value: T) => U): Record<string, U> {
  const present = Object.entries(object).filter(([, value]) => value !== undefined);
  return Object.fromEntries(present.map(([key, value]) => [key, convert(value)]));
}

function toValue(json: unknown): object {
  if (typeof json === 'string') return { stringValue: json };
  if (typeof json === 'boolean') return { boolValue: json };
  if (Number.isFinite(json)) return { numberValue: json };
  if (Array.isArray(json)) return { listValue: { values: json.map(toValue) } };
  return json && typeof json === 'object' ? { structValue: json } : { nullValue: 0 };
}

function fromValue(value: Value): unknown {
  if (value.kind === 'structValue') return mapValues(value.structValue.fields, fromValue);
  if (value.kind === 'listValue') return value.listValue.values.map(fromValue);
  return value.kind && value.kind !== 'nullValue' ? Reflect.get(value, value.kind) : null;
}

/** Makes a Struct a plain JSON object on this side of the wire, as the generated types say. */
export function unwrapStructs(): void {
  protobuf.wrappers[STRUCT] = {
    fromObject(json: Record<string, unknown>) {
      return this.fromObject({ fields: mapValues(json, toValue) });
    },
    toObject: (message) => mapValues((message as unknown as Struct).fields, fromValue),
  };
}
