/** What stands for a value that does not exist. */
const NONE = '–';

type Maybe = number | null | undefined;

function exists(value: Maybe): value is number {
  return Number.isFinite(value);
}

/** Groups digits by hand, because starting `Intl` costs more than all the rest of a report. */
export function decimal(value: Maybe, places: number): string {
  if (!exists(value)) return NONE;
  const [whole = '', fraction] = Math.abs(value).toFixed(places).split('.');
  const digits = [whole.replace(/\B(?=(\d{3})+$)/g, ','), fraction ?? []].flat().join('.');
  return value < 0 && /[1-9]/.test(digits) ? `−${digits}` : digits;
}

export function count(value: Maybe): string {
  return decimal(value, 0);
}

export function percent(share: Maybe, places = 1): string {
  return exists(share) ? `${decimal(share * 100, places)}%` : NONE;
}

/** Three places for a score, and fewer as the value grows. */
export function measure(value: Maybe): string {
  const size = Math.abs(value ?? 0);
  return decimal(value, size < 10 ? 3 : size < 100 ? 2 : size < 1000 ? 1 : 0);
}

export function difference(after: Maybe, before: Maybe): string {
  if (!exists(after) || !exists(before)) return NONE;
  const text = measure(after - before);
  return after > before && /[1-9]/.test(text) ? `+${text}` : text;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
