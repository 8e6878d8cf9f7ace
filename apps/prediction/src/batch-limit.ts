import { TarmacError } from '@tarmac/core';

export function checkBatch(size: number, limit: number, items: string): void {
  if (size <= limit) return;
  throw new TarmacError('limit_exceeded', `A call may hold ${limit} ${items}, and this one has ${size}.`, {
    fix: 'Send them in several calls.',
  });
}
