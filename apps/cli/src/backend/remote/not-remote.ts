import { TarmacError } from '@tarmac/core';

export function notRemote(what: string): TarmacError {
  return new TarmacError('invalid_usage', `${what} cannot work through a gateway.`, {
    fix: "Give --lake the server's folder or s3://bucket/prefix in its place.",
  });
}
