import { z } from 'zod';
import type { Capabilities } from '../learner';

/** What a learner of weights takes. */
export const DENSE_NUMBERS: Capabilities = { missingValues: false, categories: false, storedRows: false };

export const penalty = z.number().min(0).max(1e6);
export const passes = z
  .int()
  .min(1)
  .max(10_000)
  .describe('The most passes over the rows. It stops once validation stalls.');
export const stepSize = z
  .number()
  .positive()
  .max(10)
  .describe("Adam's first step size, which falls to zero by the last pass.");
