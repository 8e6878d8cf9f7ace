import type { Answer } from '../answer/model-answers';
import type { Reason } from '../answer/reasons';
import { instantText } from '../question/fields';
import type { Followed } from './follow';
import type { News } from './news-reader';

const lateBy = (minutes: number): string =>
  minutes === 0 ? 'on time' : `${Math.abs(minutes)} min ${minutes > 0 ? 'late' : 'early'}`;

function describeWait({ estimatedDeparture = 0, estimatedArrival = 0, silence }: News): string[] {
  const overdue = silence && silence.delay > 1 ? `is ${silence.delay - 1} min past its time` : 'is due soon';
  return [
    estimatedDeparture > 0 && `The flight is announced to leave ${lateBy(estimatedDeparture)}.`,
    estimatedArrival > 0 && `It is expected to arrive ${lateBy(estimatedArrival)}.`,
    silence && `It ${overdue}, and has not been heard to leave.`,
  ].filter((sentence) => typeof sentence === 'string');
}

function describeStatus(news: News): string {
  const { stage, departureDelay = 0, arrivalDelay = 0, estimatedArrival } = news;
  if (stage === 'cancelled' || stage === 'diverted') return `The flight is ${stage}.`;
  if (stage === 'arrived') return `The flight arrived ${lateBy(arrivalDelay)}.`;
  if (stage === 'scheduled') return describeWait(news).join(' ').replace(/^It /, 'The flight ');
  const expected = estimatedArrival === undefined ? '' : `, and is expected to arrive ${lateBy(estimatedArrival)}`;
  return `The flight left ${lateBy(departureDelay)}${expected}.`;
}

/** On the scale of the other reasons' effects. A certainty counts as odds of a thousand to one. */
function scoreOf({ probability, delay_min, elapsed_ratio }: Answer): number {
  if (probability === undefined) return delay_min ?? elapsed_ratio ?? NaN;
  const odds = Math.min(Math.max(probability, 0.001), 0.999);
  return Math.log(odds / (1 - odds));
}

/** The flight's own news as a reason, if it is worth telling. */
export function statusReason(news: News, before: Answer, { answer, status }: Followed): Reason | undefined {
  const effect = Number((scoreOf(answer) - scoreOf(before) || 0).toPrecision(3));
  const text = describeStatus(news);
  return text && (status !== 'scheduled' || Math.abs(effect) >= 0.1) ? { feature: 'status', text, effect } : undefined;
}

export function newsWarnings({ inbound, retimed }: News, { ignored }: Followed): string[] {
  return [
    inbound?.stage === 'cancelled' && 'The inbound flight is cancelled, so this one needs another aircraft.',
    inbound?.stage === 'diverted' && 'The inbound flight is diverted, and how late it will be is a guess.',
    ignored && "This model's question cannot be worked out from the flight's status, so its answer does not follow it.",
    retimed && `The schedule has this flight at ${instantText(retimed)}. Ask about that time for its status.`,
  ].filter((sentence) => typeof sentence === 'string');
}
