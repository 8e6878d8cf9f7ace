import type { Prediction } from '@tarmac/contracts';
import type { Reading } from './readings';
import type { Subject } from './subjects';

/** A cancellation may be taken back until so many minutes after the scheduled departure. */
const REINSTATED_WITHIN = 60;
/** With no word of its arrival, a flight is followed until so long after it was expected. */
const SILENT_FOR = 360;
/** A flight of the past that has no outcome is followed so long, in case its events are being replayed. */
const AT_LEAST = 60;
const LONGEST_FLIGHT = 720;

function hasEnded(departs: number, prediction: Prediction | undefined, began: number, now: number): boolean {
  const { status, sched_arr_utc: arrives, median_min: delay = 0 } = prediction ?? {};
  if (status === 'arrived' || status === 'diverted') return true;
  if (status === 'cancelled') return now > departs + REINSTATED_WITHIN;
  const expected = arrives ? Date.parse(arrives) / 60_000 + Math.max(0, delay) : departs + LONGEST_FLIGHT;
  return now > Math.max(expected + SILENT_FOR, began + AT_LEAST);
}

/** Whether there is no more to tell. A connection is settled when its second flight leaves, or its first never comes. */
export function isOver({ legs }: Subject, { predictions }: Reading, began: number, now: number): boolean {
  const [first, second] = legs.map(({ departs }, leg) => hasEnded(departs, predictions[leg], began, now));
  if (second === undefined) return first!;
  const neverCame = first! && ['cancelled', 'diverted'].includes(predictions[0]?.status ?? '');
  return second || neverCame || predictions[1]?.status === 'departed';
}
