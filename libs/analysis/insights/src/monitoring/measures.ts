import type { Target } from '@tarmac/models/recipes';

/** What a model's answers are in. */
export type Unit = 'probability' | 'minutes' | 'ratio';

export function unitOf({ kind }: Target): Unit {
  if (kind === 'minutes') return kind;
  return kind === 'elapsed_ratio' ? 'ratio' : 'probability';
}

/** What a model predicts, in a few words. */
export function outcomeOf({ kind, event, threshold_min: minutes, causes }: Target): string {
  const arrival = event === 'arrival';
  return {
    late: `${arrival ? 'Arrived' : 'Left'} ${minutes}+ min late${causes === 'D4' ? '' : ', by weather or NAS'}`,
    minutes: `${arrival ? 'Arrival' : 'Departure'} delay`,
    recovery: `Left late, arrived under ${minutes} min late`,
    overrun: `Took over ${minutes} min longer`,
    elapsed_ratio: 'Actual over scheduled time',
    cancelled: 'Cancelled',
  }[kind];
}
