import { z } from 'zod';
import { features, rows, sampling, split, target } from './data-keys';
import { whole } from './fields';
import { decision, model, tuning } from './model-keys';
import { LEAD_PATTERN, LONGEST_LEAD_MIN, momentOf } from './moment';

const lead = z.preprocess(
  (value) => (value === 0 ? '0m' : value),
  z
    .string('Give a time with its unit, such as 2h, 90m or 1d, or else gate or takeoff.')
    .regex(LEAD_PATTERN, 'Give a time such as 2h, 90m or 1d, or else gate or takeoff.')
    .refine((text) => {
      const moment = momentOf(text);
      return moment.kind !== 'lead' || moment.minutes <= LONGEST_LEAD_MIN;
    }, 'The longest lead is 14d.'),
);

const grid = z.record(z.string(), z.unknown());

export const recipeSchema = z
  .strictObject({
    extends: z.string().optional().describe('A built-in recipe whose settings this one starts from.'),
    name: z.string().min(1).max(100).default('custom').describe("By default the file's name."),
    description: z.string().max(1000).default('').describe('One line on what it is for.'),
    seed: whole(0, 2 ** 31 - 1)
      .default(1)
      .describe('The same seed on the same data gives the same model.'),
    lead: lead
      .default('2h')
      .describe('When the prediction is made: so long before the scheduled departure, at `gate` or at `takeoff`.'),
    allow_hindsight: z
      .boolean()
      .default(false)
      .describe('Permits inputs that are not known at that moment. The model is then never served live.'),
    forecast: z
      .boolean()
      .default(false)
      .describe('Also answers at any other lead, and says how late: odds by minutes, quantiles and cancellation.'),
    target,
    rows,
    sampling,
    split,
    features,
    model,
    tuning,
    decision,
    sweep: z
      .union([grid, z.array(grid)])
      .nullable()
      .default(null)
      .describe(
        'Keys with lists of values: a model is trained for every combination. Several such grids may be given in a list.',
      ),
  })
  .meta({ title: 'Tarmac recipe', description: 'What to predict, from which rows and inputs, and with which model.' });

/** A recipe with every default filled in. It is plain JSON. */
export type Recipe = Omit<z.output<typeof recipeSchema>, 'extends'>;
export type Target = Recipe['target'];

export interface JsonSchema {
  readonly properties?: Readonly<Record<string, JsonSchema>>;
}

/** What is published as recipes/recipe.schema.json. */
export function recipeJsonSchema(): JsonSchema {
  return z.toJSONSchema(recipeSchema, { io: 'input', target: 'draft-7' }) as JsonSchema;
}
