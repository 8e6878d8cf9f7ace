import type { FeatureInfo } from './settings';

/** Features row by row, a column for each. NaN is missing. */
interface Rows {
  readonly columns: number;
  readonly values: Float32Array;
}

/**
 * Gives a function that puts the inbound delay that a caller gives in place of all that a row knows of the
 * aircraft, but for its scheduled turn.
 */
export function inboundOverride(features: readonly FeatureInfo[]): (rows: Rows, row: number, minutes: number) => void {
  const columns = [...features.entries()].filter(([, { group }]) => group === 'aircraft');
  const turnColumn = features.findIndex(({ name }) => name === 'turn');
  return (rows, row, minutes) => {
    const start = row * rows.columns;
    const turn = turnColumn < 0 ? NaN : rows.values[start + turnColumn]!;
    const given: Partial<Record<string, number>> = { turn, inbound_delay: minutes, turn_slack: turn - minutes };
    for (const [column, { name }] of columns) rows.values[start + column] = given[name] ?? NaN;
  };
}
