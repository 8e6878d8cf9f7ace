import { TarmacError } from '@tarmac/core';

const MB = 1_000_000;

/** Far above any real file. The widest has 329 columns and lines of 8 kB, and the tightest unpacks to 60 times its size. */
export const LIMITS = {
  lineBytes: MB,
  columns: 2000,
  unpackedBytes: 32_000 * MB,
  /** Unpacked over packed size, for what unpacks to more than `anyRatioBytes`. */
  ratio: 200,
  anyRatioBytes: 64 * MB,
  /** A workbook or a JSON array, which is held in memory whole. */
  documentBytes: 256 * MB,
  nesting: 4,
  members: 100_000,
} as const;

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / MB).toLocaleString('en-US')} MB`;
}

export function beyondLimit(file: string, reason: string, place?: string): TarmacError {
  return new TarmacError('limit_exceeded', reason, {
    file,
    place,
    fix: 'Check that this is the file you meant, and split it if so.',
  });
}

export function checkUnpacked(file: string, unpacked: number, packed: number): void {
  if (unpacked > LIMITS.unpackedBytes) {
    throw beyondLimit(file, `it unpacks to more than the limit of ${megabytes(LIMITS.unpackedBytes)}.`);
  }
  if (unpacked > Math.max(LIMITS.anyRatioBytes, packed * LIMITS.ratio)) {
    throw beyondLimit(file, `it unpacks to more than the limit of ${LIMITS.ratio} times its size.`);
  }
}

export function checkColumns(file: string, columns: number): void {
  if (columns > LIMITS.columns)
    throw beyondLimit(file, `it has ${columns} columns, and the limit is ${LIMITS.columns}.`);
}
