import { FLIGHT_KEY } from '@tarmac/engine/tables';
import { type Dataset, emptyMatrix, mean, moveRows, ranksOf, sliceRows, take, takeRows } from '@tarmac/learning';
import { fillRows, type Inputs, rawColumns } from '@tarmac/models';
import { type Recipe, taskOf } from '@tarmac/models/recipes';
import type { PartPlan } from '../steps/split';
import type { Training } from '../training';
import { draw, drawnWithin } from './draw';
import { allOf } from './filters';

/** Raw rows in an order that the seed fixes and that looks random, so that any run of them is a fair sample. */
export interface Rows extends Dataset {
  readonly knowledge: Uint8Array;
  /** Days since 1970. */
  readonly days: Float32Array;
}

/** The rows that a model is fitted from, as far as they are held in memory. */
export interface TrainingRows {
  /** What their columns are. */
  readonly schema: Inputs;
  readonly train: Rows;
  readonly validation?: Rows | undefined;
  /** How many training rows each one of `train` stands for. It is 1 unless they are a sample. */
  readonly scale: number;
  /** For each column, the one way in which it may move the answer, as in `FitRequest`. */
  readonly directions?: readonly number[];
}

/** Whether a model can be fitted to, or judged by, these labels. */
export function isMixed({ target }: Recipe, labels: Float32Array): boolean {
  return labels.length > 1 && (taskOf(target) === 'regression' || mean(labels) % 1 > 0);
}

export function firstRows({ inputs, labels, knowledge, days }: Rows, count: number): Rows {
  return {
    inputs: sliceRows(inputs, 0, count),
    labels: labels.subarray(0, count),
    knowledge: knowledge.subarray(0, count),
    days: days.subarray(0, count),
  };
}

export function someRows({ inputs, labels, knowledge, days }: Rows, rows: Uint32Array): Rows {
  return {
    inputs: takeRows(inputs, rows),
    labels: take(labels, rows),
    knowledge: Uint8Array.from(take(knowledge, rows)),
    days: take(days, rows),
  };
}

/** The values that each of some text columns takes, in order. */
export async function readCategories(
  { session }: Training,
  names: readonly string[],
  { where }: PartPlan,
): Promise<Inputs['categories']> {
  if (names.length === 0) return {};
  const lists = names.map((name) => `list_sort(list_distinct(coalesce(list(DISTINCT ${name}), []))) AS ${name}`);
  return session.one(`SELECT ${lists.join(', ')} FROM examples WHERE ${where}`);
}

/** A part with the number of rows that it has in this session. */
export async function counted({ session }: Training, part: PartPlan): Promise<PartPlan> {
  const { rows } = await session.one<{ rows: number }>(`SELECT count(*) AS rows FROM examples WHERE ${part.where}`);
  return { ...part, rows };
}

/** A part, or a sample of about `most` of its rows. */
export async function capped(training: Training, part: PartPlan, most: number): Promise<PartPlan> {
  if (part.rows <= most) return part;
  return counted(training, {
    ...part,
    where: allOf([part.where, drawnWithin(draw(training.recipe, 'cap'), most / part.rows)]),
  });
}

export interface ReadRequest {
  readonly inputs: Inputs;
  readonly part: PartPlan;
  /** SQL for further numbers to read beside each row. */
  readonly extras?: readonly string[];
}

export type RowsWithExtras = Rows & { readonly extras: Float32Array[] };

/** A FLOAT holds 24 bits exactly, so 51 bits of a hash travel as three. */
const KEY_BITS = 17;

/**
 * Feature files have no set order. Sorting their many columns in SQL would take a second copy of them, so the rows
 * are read as they come, and then moved into the order of a hash of the flight's key.
 */
export async function readRows(
  { session, recipe }: Training,
  { inputs, part, extras = [] }: ReadRequest,
): Promise<RowsWithExtras> {
  const hash = `hash(hash(${FLIGHT_KEY.join(', ')}, ${recipe.seed}))`;
  const keyParts = [0, 1, 2].map((index) => `(${hash} >> ${index * KEY_BITS}) & ${2 ** KEY_BITS - 1}`);
  const beside = ['label', 'knowledge', "flight_date - DATE '1970-01-01'", ...extras];
  const columns = [...rawColumns(inputs), ...[...beside, ...keyParts].map((sql) => `CAST(${sql} AS FLOAT)`)];
  const matrix = emptyMatrix(part.rows, inputs.features.length);
  const [vectors, keys] = [beside.map(() => new Float32Array(part.rows)), new Float64Array(part.rows)];
  let start = 0;
  for await (const chunk of session.chunks(`SELECT ${columns.join(', ')} FROM examples WHERE ${part.where}`, 'FLOAT')) {
    fillRows(matrix, start, chunk);
    vectors.forEach((vector, index) => vector.set(chunk[matrix.columns + index]!, start));
    const [low, middle, high] = chunk.slice(-3) as [Float32Array, Float32Array, Float32Array];
    low.forEach(
      (bits, row) => (keys[start + row] = bits + 2 ** KEY_BITS * (middle[row]! + 2 ** KEY_BITS * high[row]!)),
    );
    start += low.length;
  }
  if (start !== part.rows) throw new Error(`${part.rows} rows were planned, and ${start} were read.`);
  const places = ranksOf(keys);
  moveRows(matrix, places);
  const [labels, knowledge, days, ...others] = vectors.map((vector) => {
    const moved = new Float32Array(vector.length);
    for (let row = 0; row < vector.length; row++) moved[places[row]!] = vector[row]!;
    return moved;
  });
  return { inputs: matrix, labels: labels!, knowledge: new Uint8Array(knowledge!), days: days!, extras: others };
}
