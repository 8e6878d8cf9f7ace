import { ERROR_CODES, type ErrorCode, TarmacError } from '@tarmac/core';

/** The gRPC trailer that holds the stable code. */
export const ERROR_CODE_TRAILER = 'tarmac-error-code';

/** Each stable code in both protocols. `grpc` names a status of gRPC. */
export const STATUSES = {
  invalid_input: { http: 400, grpc: 'INVALID_ARGUMENT' },
  invalid_usage: { http: 400, grpc: 'INVALID_ARGUMENT' },
  limit_exceeded: { http: 413, grpc: 'RESOURCE_EXHAUSTED' },
  not_found: { http: 404, grpc: 'NOT_FOUND' },
  unsupported_version: { http: 422, grpc: 'FAILED_PRECONDITION' },
  conflict: { http: 409, grpc: 'FAILED_PRECONDITION' },
  unauthenticated: { http: 401, grpc: 'UNAUTHENTICATED' },
  forbidden: { http: 403, grpc: 'PERMISSION_DENIED' },
  rate_limited: { http: 429, grpc: 'RESOURCE_EXHAUSTED' },
  unavailable: { http: 503, grpc: 'UNAVAILABLE' },
  cancelled: { http: 499, grpc: 'CANCELLED' },
  internal: { http: 500, grpc: 'INTERNAL' },
} as const satisfies Record<ErrorCode, { http: number; grpc: string }>;

/** The error that a failure on the wire stands for. A newer server may have codes that this one lacks. */
export function errorOf({ code, message }: { readonly code: string; readonly message: string }): TarmacError {
  return new TarmacError(ERROR_CODES.find((known) => known === code) ?? 'internal', message);
}
