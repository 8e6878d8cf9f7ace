import {
  DuckDBDecimalValue,
  DuckDBTypeId,
  type DuckDBValueConverter,
  JSDuckDBValueConverter,
  type Json,
  JsonDuckDBValueConverter,
} from '@duckdb/node-api';

const INSTANTS: ReadonlySet<DuckDBTypeId> = new Set([
  DuckDBTypeId.TIMESTAMP,
  DuckDBTypeId.TIMESTAMP_S,
  DuckDBTypeId.TIMESTAMP_MS,
  DuckDBTypeId.TIMESTAMP_NS,
  DuckDBTypeId.TIMESTAMP_TZ,
]);

/** The shortest decimal that is the same single-precision number: 0.1 rather than 0.10000000149. */
function shortestFloat(value: number): number {
  for (let digits = 6; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

/** Numbers as numbers (an integer too large for one as text), and instants as ISO 8601 UTC. */
export const toJson: DuckDBValueConverter<Json> = (value, type, converter) => {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof DuckDBDecimalValue) return value.toDouble();
  if (type.typeId === DuckDBTypeId.FLOAT && Number.isFinite(value)) return shortestFloat(value as number);
  if (value !== null && INSTANTS.has(type.typeId)) {
    const instant = JSDuckDBValueConverter(value, type, JSDuckDBValueConverter) as Date;
    return Number.isNaN(instant.getTime()) ? String(value) : instant.toISOString().replace('.000Z', 'Z');
  }
  return JsonDuckDBValueConverter(value, type, converter);
};
