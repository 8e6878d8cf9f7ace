import type { z } from 'zod';
import { TarmacError } from '@tarmac/core';
import type { Matrix } from '../learner';

export function encodeJson(value: object): Uint8Array {
  return Buffer.from(JSON.stringify(value));
}

export function decodeJson<T>(saved: Uint8Array, schema: z.ZodType<T>): T {
  try {
    return schema.parse(JSON.parse(Buffer.from(saved).toString('utf8')));
  } catch (cause) {
    throw new TarmacError('invalid_input', "The model's weights are damaged.", { fix: 'Train it again.', cause });
  }
}

export function checkColumns(inputs: Matrix, columns: number): void {
  if (inputs.columns !== columns) throw new Error(`The model takes ${columns} inputs, and got ${inputs.columns}.`);
}
