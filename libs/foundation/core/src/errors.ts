/** Stable codes. Exit statuses, HTTP statuses and gRPC codes are all derived from these. */
export const ERROR_CODES = [
  'invalid_input',
  'invalid_usage',
  'limit_exceeded',
  'not_found',
  'unsupported_version',
  'conflict',
  'unauthenticated',
  'forbidden',
  'rate_limited',
  'unavailable',
  'cancelled',
  'internal',
] as const;
export type ErrorCode = (typeof ERROR_CODES)[number];

export interface ErrorDetails {
  /** What the user can do about it, as a sentence. */
  readonly fix?: string;
  readonly file?: string;
  /** Where in the file or request: `line 12`, `column DEP_DELAY`, `key target.event`. */
  readonly place?: string;
  readonly cause?: unknown;
}

const CALLERS_FAULT: ReadonlySet<ErrorCode> = new Set<ErrorCode>([
  'invalid_input',
  'invalid_usage',
  'limit_exceeded',
  'not_found',
  'unsupported_version',
]);

/** A failure that is shown to the user as it stands, with no stack trace. */
export class TarmacError extends Error {
  override readonly name = 'TarmacError';

  constructor(
    readonly code: ErrorCode,
    readonly reason: string,
    readonly details: ErrorDetails = {},
  ) {
    const where = [details.file, details.place].filter(Boolean).join(', ');
    super([where && `${where}:`, reason, details.fix].filter(Boolean).join(' '), { cause: details.cause });
  }

  get exitStatus(): 1 | 2 {
    return CALLERS_FAULT.has(this.code) ? 2 : 1;
  }
}

/** A property of a thrown value, which may come from another realm and so fail `instanceof Error`. */
function propertyOf(error: unknown, name: string): string | undefined {
  const value: unknown = typeof error === 'object' && error !== null ? Reflect.get(error, name) : undefined;
  return typeof value === 'string' ? value : undefined;
}

export function messageOf(error: unknown): string {
  return propertyOf(error, 'message') ?? String(error);
}

/** The code of a Node system error, such as `ENOENT`. */
export function systemCodeOf(error: unknown): string | undefined {
  return propertyOf(error, 'code');
}

/** DuckDB gives no code, only the system's words. When it cannot spill, it says that it is out of memory. */
const DUCKDB_DISK_FULL =
  /^(IO Error: .*(No space left on device|Dis[ck] quota exceeded|not enough space on the disk)|Out of Memory Error: failed to offload)/;

export function isDiskFull(error: unknown): boolean {
  return ['ENOSPC', 'EDQUOT'].includes(systemCodeOf(error) ?? '') || DUCKDB_DISK_FULL.test(messageOf(error));
}

export function diskFull(file: string, cause: unknown): TarmacError {
  const fix = 'Free some space, or choose a path on another disk.';
  return new TarmacError('unavailable', 'it cannot be written, since its disk is full.', { file, fix, cause });
}

const SYSTEM_FIXES: Readonly<Record<string, string>> = {
  EACCES: 'Check the permissions of that path, or choose another.',
  EPERM: 'Check the permissions of that path, or choose another.',
  EROFS: 'Choose a path that can be written.',
};

export function toTarmacError(error: unknown): TarmacError {
  if (error instanceof TarmacError) return error;
  if (propertyOf(error, 'name') === 'AbortError') return new TarmacError('cancelled', 'Cancelled.', { cause: error });
  if (isDiskFull(error)) {
    const [detail] = messageOf(error).replace('Out of Memory Error: ', 'SQL cannot spill: ').split(/\.?\n/);
    return new TarmacError('unavailable', `A disk is full (${detail}).`, {
      fix: 'Free some disk space and run the command again. TMPDIR names the folder for temporary files.',
      cause: error,
    });
  }
  const fix = SYSTEM_FIXES[systemCodeOf(error) ?? ''];
  if (fix) return new TarmacError('unavailable', `${messageOf(error)}.`, { fix, cause: error });
  return new TarmacError('internal', messageOf(error), { cause: error });
}
