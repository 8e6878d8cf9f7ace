import { type FeatureInfo, inboundOverride } from '@tarmac/features';
import { type Matrix, seededRandom } from '@tarmac/learning';
import { valueAt } from '@tarmac/models';
import { blankShare } from '../rows/knowledge';
import type { Rows } from '../rows/read';

/** The shares of rows that are shown at each lower level of knowledge, and with no tail number. */
const BLANK_SHARE = 0.08;
const NO_TAIL_SHARE = 0.15;
/** So many of the rows that know how late their inbound flight is are shown as a caller would tell it. */
const TOLD_SHARE = 0.1;

/** The column of a feature, or -1. */
export function columnOf(features: readonly FeatureInfo[], name: string): number {
  return features.findIndex((feature) => feature.name === name);
}

export function columnsWhere(features: readonly FeatureInfo[], test: (feature: FeatureInfo) => boolean): number[] {
  return features.flatMap((feature, column) => (test(feature) ? column : []));
}

export function blankColumns({ values, columns: width }: Matrix, columns: readonly number[]): void {
  for (let start = 0; start < values.length; start += width) for (const column of columns) values[start + column] = NaN;
}

/** For each feature, 1 if it may only raise the delay, -1 if it may only lower it, and otherwise 0. */
export function directionsOf(features: readonly FeatureInfo[]): number[] {
  return features.map(({ name }) => ({ inbound_delay: 1, turn_slack: -1 })[name] ?? 0);
}

/** Blurs the lead of rows that all have the same one, in place. The trees would otherwise step at that minute. */
export function spreadLead({ inputs }: Rows, features: readonly FeatureInfo[], seed: number): void {
  const columns = columnsWhere(features, ({ name }) => name === 'lead_time' || name === 'status_lead');
  const random = seededRandom(seed + 2);
  for (let row = 0; row < inputs.rows; row++) {
    const factor = Math.exp(0.7 * (random() - 0.5));
    for (const column of columns) inputs.values[row * inputs.columns + column]! *= factor;
  }
}

/**
 * Makes rows look as callers' do, in place: some lack live status, weather or a tail number, and of some the caller
 * knows only how late the inbound flight is.
 */
export function mixKnowledge(rows: Rows, features: readonly FeatureInfo[], seed: number): void {
  const { inputs } = rows;
  const [delay, known] = [columnOf(features, 'inbound_delay'), columnOf(features, 'aircraft_known')];
  const aircraft = columnsWhere(features, ({ group }) => group === 'aircraft');
  const delays = Float32Array.from({ length: inputs.rows }, (_, row) => valueAt(inputs, row, delay));
  blankShare(rows, features, BLANK_SHARE, seed);
  const [tell, random] = [inboundOverride(features), seededRandom(seed + 1)];
  delays.forEach((minutes, row) => {
    if (random() < NO_TAIL_SHARE) {
      for (const column of aircraft) inputs.values[row * inputs.columns + column] = column === known ? 0 : NaN;
    }
    // A delay of 0 may only mean that the inbound flight is not due yet.
    if (Number.isNaN(minutes) || minutes === 0) return;
    if (random() < (Number.isNaN(valueAt(inputs, row, delay)) ? 2 : 1) * TOLD_SHARE) tell(inputs, row, minutes);
  });
}
