import { z } from 'zod';
import { GROUP_NAMES } from '@tarmac/features';
import { date, list, section, share, whole } from './fields';

export const target = section('What the model predicts.', {
  kind: z
    .enum(['late', 'minutes', 'recovery', 'overrun', 'elapsed_ratio', 'cancelled'])
    .default('late')
    .describe(
      'late: a delay of threshold_min or more. minutes: the delay itself. recovery: a flight that left late arrives less than threshold_min late. overrun: it takes over threshold_min longer than scheduled. elapsed_ratio: actual over scheduled time from gate to gate. cancelled: it is cancelled.',
    ),
  event: z.enum(['arrival', 'departure']).default('arrival').describe('Whose delay `late` and `minutes` mean.'),
  threshold_min: whole(1, 1440).default(15).describe('The minutes from which a flight is late.'),
  causes: z
    .enum(['D1', 'D2', 'D3', 'D4'])
    .default('D4')
    .describe(
      'Which late flights count. D1: only extreme weather or NAS delayed it. D2: any extreme weather, or NAS minutes at or over the threshold. D3: any of either. D4: all.',
    ),
});

const code = z.string().regex(/^[\w ()-]{1,20}$/, 'A code is made of letters and digits, such as AA or JFK.');
const codes = list(code.toUpperCase()).default([]);
const minutes = whole(-1440, 10_000).nullable().default(null);
const scope = z.enum(['training', 'all']).default('training');

export const rows = section('Which flights are used. Features are always worked out from all of the lake.', {
  from: date.describe('The first flight date.'),
  to: date.describe('The last flight date.'),
  carriers: codes.describe('Only these carriers.'),
  origins: codes.describe('Only flights from these airports.'),
  dests: codes.describe('Only flights to these airports.'),
  airports: codes.describe('Only flights with both ends among these airports.'),
  if_unmatched: z
    .enum(['fail', 'use_all'])
    .default('fail')
    .describe('use_all drops the four lists above, with a warning, if fewer than 500 flights match them.'),
  fraction: share.default(1).describe('The share of flights to keep, drawn by the seed.'),
  min_dep_delay_min: minutes.describe(
    'Only flights that left at least so late. Before the gate that is not known, and `scope` applies.',
  ),
  min_delay_min: minutes.describe("Drops flights whose delay at the target's event is less."),
  max_delay_min: minutes.describe("Drops flights whose delay at the target's event is more."),
  outliers: z
    .number()
    .positive()
    .nullable()
    .default(null)
    .describe('Drops delays more than so many interquartile ranges outside the quartiles. 1.5 is usual.'),
  complete: z.boolean().default(false).describe('Drops rows that lack an input which most rows have.'),
  scope: scope.describe(
    'The rows that the filters by delay, cause and completeness touch. With `all`, the test rows are chosen by their outcome too.',
  ),
});

export const sampling = section('Changes the mix of labels that the model learns from.', {
  method: z
    .enum(['none', 'under', 'over', 'smote', 'weights', 'rates', 'bands'])
    .default('none')
    .describe(
      'under, over, smote and weights bring the rarer class to minority_share. rates multiplies each class by its rate. bands takes as many rows from each band of a regression target.',
    ),
  minority_share: z.number().gt(0).max(0.5).default(0.5).describe('The share that the rarer class is brought up to.'),
  positive_rate: z.number().gt(0).max(20).default(1).describe('For `rates`: 1.2 repeats a fifth of the positives.'),
  negative_rate: z.number().gt(0).max(20).default(1).describe('For `rates`: 0.8 drops a fifth of the negatives.'),
  bands: list(z.coerce.number()).default([30, 60]).describe('For `bands`: the values at which a new band starts.'),
  rows_per_band: whole(1, 1e9).default(3500).describe('For `bands`: the most rows that a band keeps.'),
  neighbours: whole(1, 50).default(5).describe('For `smote`: how many near rows a new one may lean toward.'),
  scope: scope.describe('With `all`, `under` and `bands` come before the split, and so change the test rows too.'),
});

export const split = section('Parts the rows into training, validation and test rows.', {
  method: z.enum(['time', 'random']).default('time').describe('By whole days in time order, or row by row at random.'),
  test_from: date.describe('The first flight date of the test days. It overrides test_share.'),
  test_share: z.number().gt(0).lt(1).default(0.2).describe('The share of rows to test on.'),
  validation_from: date.describe('The first flight date of the validation days. It overrides validation_share.'),
  validation_share: z
    .number()
    .min(0)
    .lt(1)
    .default(0.15)
    .describe('The share of the other rows that is kept for early stopping, calibration, tuning and the threshold.'),
});

const readings = section('Hourly weather readings, on top of what the weather group sums up.', {
  origin: whole(0, 12).default(0).describe('How many at the origin.'),
  dest: whole(0, 12).default(0).describe('How many at the destination.'),
  anchor: z
    .enum(['prediction', 'schedule'])
    .default('prediction')
    .describe('Counted back from the prediction, or from the scheduled departure and arrival, which can be hindsight.'),
  prior_rows: whole(1, 1e9)
    .default(50)
    .describe("mean_delay draws a category's mean toward that of all rows, as if by so many rows."),
  missing: z
    .enum(['keep', 'drop', 'fill'])
    .default('keep')
    .describe("Keeps a gap, drops its row (see rows.scope), or fills it with the day's mean, which is hindsight."),
});

export const features = section('The inputs. `tarmac features` lists them.', {
  groups: list(z.enum(GROUP_NAMES))
    .default([...GROUP_NAMES])
    .describe('Groups whose usual features are used.'),
  include: list(z.string()).default([]).describe('More features by name, in which * stands for any text.'),
  exclude: list(z.string()).default([]).describe('Features to leave out, likewise.'),
  readings,
  encoding: z
    .enum(['auto', 'native', 'one_hot', 'index', 'mean_delay'])
    .default('auto')
    .describe(
      "For categories. native: trees split on sets of them. index: the place in the alphabet. mean_delay: the target's mean on training rows. auto: mean_delay for trees, and one_hot for other models.",
    ),
  max_categories: whole(1, 1000).default(30).describe('one_hot gives a column to so many of the commonest values.'),
  prior_rows: whole(1, 1e9)
    .default(50)
    .describe("mean_delay draws a category's mean toward that of all rows, as if by so many rows."),
  missing: z
    .enum(['keep', 'lowest'])
    .default('keep')
    .describe(
      'For trees. keep: each split learns where missing values go. lowest: they count as the lowest, which fits faster in less memory. Other models fill in the mean.',
    ),
  scaling: z.enum(['none', 'standard', 'min_max']).default('none').describe('For numbers, fitted on training rows.'),
  select: whole(1, 10_000)
    .nullable()
    .default(null)
    .describe('Keeps so many features: those a linear model leans on most.'),
  coverage: z
    .boolean()
    .default(false)
    .describe(
      'Counts a flight with no status as overdue only where its status would have been heard. A forecast always does.',
    ),
  blank_share: z
    .number()
    .min(0)
    .max(0.4)
    .default(0)
    .describe(
      'The share of training rows that lose their live status, and the like share that lose their weather too, so that the model learns to answer without.',
    ),
});
