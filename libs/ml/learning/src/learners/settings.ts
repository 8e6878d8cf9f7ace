import { z } from 'zod';

const penalty = z.number().min(0).max(1e6);
const passes = z.int().min(1).max(10_000).describe('The most passes over the rows. It stops once validation stalls.');
const stepSize = z
  .number()
  .positive()
  .max(10)
  .describe("Adam's first step size, which falls to zero by the last pass.");

export const linearSettings = z.strictObject({
  penalty: penalty.default(0.001).describe("The strength of the penalty on standardised weights: glmnet's lambda."),
  l1_ratio: z.number().min(0).max(1).default(0.5).describe('0 is ridge, and 1 is the lasso.'),
  iterations: z.int().min(1).max(10_000).default(100).describe('The most steps of the solver.'),
});

export const factorizationSettings = z.strictObject({
  factors: z.int().min(1).max(128).default(8).describe("The length of each input's vector of factors."),
  penalty: penalty.default(0.001).describe('The strength of the ridge penalty on weights and factors.'),
  iterations: passes.default(20),
  step_size: stepSize.default(0.003),
});

export const networkSettings = z.strictObject({
  layers: z.array(z.int().min(1).max(512)).min(1).max(4).default([32, 16]).describe('The sizes of the hidden layers.'),
  penalty: penalty.default(0.001).describe('The strength of the ridge penalty on weights.'),
  iterations: passes.default(20),
  step_size: stepSize.default(0.003),
  batch_size: z.int().min(1).max(65_536).default(128).describe('The rows of one step.'),
});

export type LinearSettings = z.infer<typeof linearSettings>;
export type FactorizationSettings = z.infer<typeof factorizationSettings>;
export type NetworkSettings = z.infer<typeof networkSettings>;
