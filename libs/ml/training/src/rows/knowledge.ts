import { type FeatureInfo, KNOWLEDGE_LEVELS } from '@tarmac/features';
import { type Matrix, seededRandom } from '@tarmac/learning';
import { firstRows, type Rows } from './read';

export const FULL_KNOWLEDGE = KNOWLEDGE_LEVELS.length - 1;

/** Enough rows to fit or check a calibration to about half a percentage point. */
export const SAMPLE_ROWS = 20_000;

export function levelOf({ needs }: FeatureInfo): number {
  return KNOWLEDGE_LEVELS.indexOf(needs);
}

/** The columns that are unknown at a level of knowledge. */
export function unknownAt(features: readonly FeatureInfo[], level: number): number[] {
  return features.flatMap((feature, column) => (levelOf(feature) > level ? column : []));
}

function blank({ columns, values }: Matrix, row: number, unknown: readonly number[]): void {
  for (const column of unknown) values[row * columns + column] = NaN;
}

/** Takes a share of the rows down to each lower level of knowledge, in place. */
export function blankShare(
  { inputs, knowledge }: Rows,
  features: readonly FeatureInfo[],
  share: number,
  seed: number,
): void {
  const unknown = KNOWLEDGE_LEVELS.map((_, level) => unknownAt(features, level));
  const random = seededRandom(seed);
  for (let row = 0; share > 0 && row < inputs.rows; row++) {
    const level = Math.floor(random() / share);
    if (level >= FULL_KNOWLEDGE) continue;
    blank(inputs, row, unknown[level]!);
    knowledge[row] = Math.min(knowledge[row]!, level);
  }
}

/** A copy of the rows, as someone with no more than this level of knowledge would have them. */
export function blanked(rows: Rows, features: readonly FeatureInfo[], level: number): Rows {
  const inputs = { ...rows.inputs, values: rows.inputs.values.slice() };
  const unknown = unknownAt(features, level);
  for (let row = 0; row < inputs.rows; row++) blank(inputs, row, unknown);
  return { ...rows, inputs, knowledge: rows.knowledge.map((own) => Math.min(own, level)) };
}

export function sampleAtLevel(rows: Rows, features: readonly FeatureInfo[], level: number): Rows {
  return blanked(firstRows(rows, SAMPLE_ROWS), features, level);
}
