/** Every key of some records, in the order of first appearance. */
export function keysOf(records: readonly object[]): string[] {
  return [...new Set(records.flatMap(Object.keys))];
}

export function settingText(value: unknown): string {
  if (value === undefined) return '–';
  if (typeof value === 'number' && !Number.isInteger(value)) return String(Number(value.toPrecision(4)));
  return typeof value === 'string' ? value : JSON.stringify(value);
}
