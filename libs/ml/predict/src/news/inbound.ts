import type { Progress } from './progress';

/** One of the aircraft's earlier flights, with the scheduled turn that follows it. */
export interface EarlierLeg {
  readonly progress: Progress;
  readonly turn: number;
}

/** What the news of the aircraft's earlier flights says of the inbound one, beyond what the features have seen. */
export interface InboundNews {
  readonly stage: Progress['stage'];
  /** How late it is expected, by an estimate or a diversion of it or of a flight before it. */
  readonly delay: number | undefined;
}

/** BTS gives a diverted flight no arrival delay. This is about what the aircraft's next flight shows it to have been. */
const DIVERSION_DELAY = 150;
/** What a crew in a hurry needs, as the features have it. */
const QUICK_TURN = 35;

function expectedDelay([leg, ...before]: readonly EarlierLeg[]): number {
  if (!leg) return -Infinity;
  const { stage, estimatedDeparture = -Infinity, estimatedArrival = -Infinity } = leg.progress;
  if (stage === 'diverted') return DIVERSION_DELAY + Math.max(leg.progress.departureDelay ?? 0, 0);
  if (stage !== 'scheduled') return estimatedArrival;
  const carried = expectedDelay(before) - (before[0]?.turn ?? 0) + QUICK_TURN;
  return Math.max(estimatedDeparture, estimatedArrival, carried);
}

/** `legs` begins with the inbound flight and goes back. `seen` is its delay by the features, or NaN. */
export function inboundNewsOf(legs: readonly EarlierLeg[], seen: number): InboundNews | undefined {
  const [stage, delay] = [legs[0]?.progress.stage, expectedDelay(legs)];
  if (stage === 'cancelled') return { stage, delay: undefined };
  return stage && delay > Math.max(seen || 0, 0) ? { stage, delay } : undefined;
}
