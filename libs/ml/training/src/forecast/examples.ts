import { type FeatureInfo, inboundOverride } from '@tarmac/features';
import { seededRandom } from '@tarmac/learning';
import { delayColumn, type Inputs } from '@tarmac/models';
import { blankShare } from '../rows/knowledge';
import { capped, counted, readRows, type Rows } from '../rows/read';
import type { PartPlan } from '../steps/split';
import type { Training } from '../training';

/** Rows at every lead, with the delay that each flight ended with. */
export interface Examples extends Rows {
  readonly delays: Float32Array;
}

/** Most who ask for a forecast have no live feed, so this share of rows is shown at each lower level of knowledge. */
const BLANK_SHARE = 0.15;
/** So many of the rows that know how late their inbound flight is are shown as a caller would tell it. */
const TOLD_SHARE = 0.15;

/** The rows of a part, or a sample of about `most`. The part may have been planned on another feature table. */
export async function readPart(training: Training, inputs: Inputs, planned: PartPlan, most: number): Promise<Examples> {
  const part = await capped(training, await counted(training, planned), most);
  const { extras, ...rows } = await readRows(training, { inputs, part, extras: [delayColumn(training.recipe.target)] });
  return { ...rows, delays: extras[0]! };
}

/** Makes rows look as callers' do, in place: some lack live status or weather, and some know only the inbound delay. */
export function mixKnowledge(rows: Rows, features: readonly FeatureInfo[], seed: number): void {
  const { inputs } = rows;
  const [delay, turn] = ['inbound_delay', 'turn'].map((name) => features.findIndex((feature) => feature.name === name));
  const valueAt = (row: number, column = -1): number =>
    column < 0 ? NaN : inputs.values[row * inputs.columns + column]!;
  const delays = Float32Array.from({ length: inputs.rows }, (_, row) => valueAt(row, delay));
  blankShare(rows, features, BLANK_SHARE, seed);
  const [tell, random] = [inboundOverride(features), seededRandom(seed + 1)];
  delays.forEach((minutes, row) => {
    // A delay of 0 may only mean that the inbound flight is not due yet.
    const blanked = Number.isNaN(valueAt(row, turn));
    if (Number.isNaN(minutes) || minutes === 0 || random() >= (blanked ? 0.5 : TOLD_SHARE)) return;
    if (!blanked && random() < 0.5) inputs.values[row * inputs.columns + turn!] = NaN;
    tell(inputs, row, minutes);
  });
}
