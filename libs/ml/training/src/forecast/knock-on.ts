import { type Inputs, type KnockOnStages, valueAt } from '@tarmac/models';
import type { Examples } from './examples';
import { columnOf } from './mixing';

const FEWEST_ROWS = 50;
const [NARROWEST, WIDEST] = [8, 25];
/** In minutes, for rows that are too few to tell. */
const USUAL = { turn: 60, added: 35 };

function quantile(values: readonly number[], share: number): number | undefined {
  return values.length < FEWEST_ROWS ? undefined : Float64Array.from(values).sort()[Math.floor(share * values.length)];
}

/** Measures how late flights ended whose aircraft came in after their scheduled departure. */
export function learnKnockOn({ features }: Inputs, { inputs, delays }: Examples): KnockOnStages | undefined {
  const [delayColumn, turnColumn] = [columnOf(features, 'inbound_delay'), columnOf(features, 'turn')];
  if (delayColumn < 0) return undefined;
  const [turns, added]: [number[], number[]] = [[], []];
  delays.forEach((delay, row) => {
    const turn = valueAt(inputs, row, turnColumn);
    const overrun = valueAt(inputs, row, delayColumn) - turn;
    if (turn > 0) turns.push(turn);
    if (overrun > 0) added.push(delay - overrun);
  });
  const median = quantile(added, 0.5) ?? USUAL.added;
  // A logistic curve's lower quartile lies ln 3 spreads under its median.
  const spread = (median - (quantile(added, 0.25) ?? median)) / Math.log(3);
  return {
    delayColumn,
    turnColumn,
    usualTurn: quantile(turns, 0.5) ?? USUAL.turn,
    added: median,
    spread: Math.min(WIDEST, Math.max(NARROWEST, spread)),
  };
}
