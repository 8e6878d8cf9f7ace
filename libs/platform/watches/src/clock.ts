import { instantText, type LivePredictor } from '@tarmac/predict';

/** The present, in whole minutes since 1970. */
export function minuteOf(live: Pick<LivePredictor, 'now'>): number {
  return Math.floor(live.now());
}

export function dateOf(minute: number): string {
  return instantText(minute).slice(0, 10);
}
