import type { FeatureTable } from '@tarmac/features';
import { concatenate, moveRows, ranksOf, seededRandom, take } from '@tarmac/learning';
import { delayColumn, type Inputs } from '@tarmac/models';
import { capped, counted, readRows, type Rows, someRows } from '../rows/read';
import type { PartPlan } from '../steps/split';
import { type Training, withExamples } from '../training';
import { mixKnowledge, spreadLead } from './mixing';

/** Rows with the delays that each flight ended with: the target's, and the departure's. */
export interface Examples extends Rows {
  readonly delays: Float32Array;
  readonly departureDelays: Float32Array;
}

/** The tables that a forecast learns from: at its recipe's lead, and those of `atEveryLead`. */
export type ForecastTables = Readonly<Record<'own' | 'complete' | 'gaps', FeatureTable>>;

export interface ExamplesRequest {
  readonly inputs: Inputs;
  /** It may have been planned on another feature table. */
  readonly part: PartPlan;
  /** With more rows than this, a sample of about so many is read. */
  readonly most: number;
}

export function readExamples(
  training: Training,
  table: FeatureTable,
  { inputs, part, most }: ExamplesRequest,
): Promise<Examples> {
  return withExamples({ ...training, table }, async (own) => {
    const sample = await capped(own, await counted(own, part), most);
    const delays = [delayColumn(own.recipe.target), 'dep_delay_min'];
    const { extras, ...rows } = await readRows(own, { inputs, part: sample, extras: delays });
    return { ...rows, delays: extras[0]!, departureDelays: extras[1]! };
  });
}

export function someExamples(examples: Examples, rows: Uint32Array): Examples {
  return {
    ...someRows(examples, rows),
    delays: take(examples.delays, rows),
    departureDelays: take(examples.departureDelays, rows),
  };
}

/** All the rows of several sets, in an order that the seed fixes and that looks random. */
function shuffled(sets: readonly Examples[], seed: number): Examples {
  const rows = sets.reduce((sum, { labels }) => sum + labels.length, 0);
  const places = ranksOf(Float64Array.from({ length: rows }, seededRandom(seed)));
  const joined = (valuesOf: (set: Examples) => Float32Array, columns = 1): Float32Array => {
    const values = concatenate(sets.map(valuesOf));
    moveRows({ rows, columns, values }, places);
    return values;
  };
  const { columns } = sets[0]!.inputs;
  return {
    inputs: { rows, columns, values: joined(({ inputs }) => inputs.values, columns) },
    labels: joined(({ labels }) => labels),
    knowledge: Uint8Array.from(joined(({ knowledge }) => Float32Array.from(knowledge))),
    days: joined(({ days }) => days),
    delays: joined(({ delays }) => delays),
    departureDelays: joined(({ departureDelays }) => departureDelays),
  };
}

/** Rows as callers have them, in equal numbers from each table. Where they are samples, each has other flights. */
export async function readMixed(
  training: Training,
  tables: ForecastTables,
  request: ExamplesRequest,
): Promise<Examples> {
  const { recipe } = training;
  const sets: Examples[] = [];
  for (const table of [tables.own, tables.complete, tables.gaps]) {
    const seeded = { ...training, recipe: { ...recipe, seed: recipe.seed + sets.length } };
    sets.push(await readExamples(seeded, table, { ...request, most: request.most / 3 }));
  }
  spreadLead(sets[0]!, request.inputs.features, recipe.seed);
  const rows = shuffled(sets, recipe.seed);
  mixKnowledge(rows, request.inputs.features, recipe.seed);
  return rows;
}
