import { type Model, rounded } from '@tarmac/models';
import type { Target } from '@tarmac/models/recipes';
import type { Answer } from '../answer/model-answers';
import { announcedDelay, type Delays, delaysGiven, oddsOfSilence } from './delays';
import { type Distribution, quantile, sliced } from './distribution';
import type { News } from './news-reader';
import type { Prior } from './priors';

export type Status = 'scheduled' | 'delayed' | 'departed' | 'arrived' | 'cancelled' | 'diverted';

/** A model's answer, once it has followed a flight's news. */
export interface Followed {
  readonly answer: Answer;
  readonly status: Status;
  /** There are none for a flight that will not arrive. */
  readonly delays?: Delays | undefined;
  /** The model answers a question that this news cannot be applied to. */
  readonly ignored?: boolean;
}

const DELAYED_FROM = 15;
/** Of the US flights from 1 to 6 September 2024 whose inbound flight was cancelled, 40 of 64 were too. */
const CANCELLED_WITH_INBOUND = 0.6;
const USUALLY_CANCELLED = 0.015;

function forecastOf(delay: Distribution): Answer {
  let least = 1;
  const odds = Object.fromEntries([15, 30, 60, 120].map((at) => [at, (least = Math.min(least, rounded(delay(at))))]));
  const median = quantile(delay, 0.5);
  return { probability: odds[15], odds, median_min: median, p90_min: Math.max(median, quantile(delay, 0.9)) };
}

const meanOf = (delay: Distribution): number =>
  sliced(delay).reduce((sum, [minutes, share]) => sum + minutes * share, 0);

/** The figures of a model that asks one question, or undefined if the delays do not settle it. */
function figuresOf(target: Target, delays: Delays, news: News, prior: Prior): Answer | undefined {
  const { answer } = prior;
  const { kind, threshold_min: threshold } = target;
  const delay = delays[target.event];
  if (answer.odds) return forecastOf(delay);
  if (kind === 'late' && (target.causes === 'D4' || delay(threshold) === 0))
    return { probability: rounded(delay(threshold)) };
  if (kind === 'minutes' && news.stage !== 'scheduled') return { delay_min: rounded(meanOf(delay)) };
  if (kind === 'minutes')
    return {
      delay_min: rounded(answer.delay_min! + meanOf(delay) - meanOf(prior.delays()[target.event])),
    };
  const left = news.departureDelay;
  if (left === undefined) return undefined;
  if (kind === 'recovery') return { probability: rounded(1 - delays.arrival(threshold)) };
  if (kind === 'overrun') return { probability: rounded(delays.arrival(left + threshold + 1)) };
  return kind === 'elapsed_ratio'
    ? { elapsed_ratio: rounded(1 + (meanOf(delays.arrival) - left) / news.elapsed) }
    : undefined;
}

/** A flight that is silent when it would have been heard leaving is late, or will never leave. */
function cancellationGiven(
  usual: number,
  { departure }: Delays,
  { stage, silence, inbound }: News,
  announced: boolean,
): number {
  if (stage !== 'scheduled') return 0;
  const odds = Math.max(usual, inbound?.stage === 'cancelled' ? CANCELLED_WITH_INBOUND : 0);
  return silence && !announced ? rounded(odds / (odds + (1 - odds) * oddsOfSilence(departure, silence))) : odds;
}

function statusOf({ stage, silence, estimatedDeparture = 0, estimatedArrival = 0 }: News, prior: Delays): Status {
  if (stage !== 'scheduled') return stage;
  if (Math.max(estimatedDeparture, estimatedArrival) >= DELAYED_FROM) return 'delayed';
  if (!silence || silence.delay <= DELAYED_FROM) return 'scheduled';
  // Overdue, unless it more likely left unheard.
  const waiting = prior.departure(silence.delay) + USUALLY_CANCELLED;
  return waiting > silence.missed * (1 - waiting) ? 'delayed' : 'scheduled';
}

/** A flight that is cancelled or diverted does not arrive in time by any measure, and has no delay to give. */
function neverArriving({ kind }: Target, answer: Answer, cancelled: boolean): Answer {
  const probability = { late: 1, overrun: 1, recovery: 0, cancelled: Number(cancelled) }[kind as string];
  const odds = answer.odds && Object.fromEntries(Object.keys(answer.odds).map((minutes) => [minutes, 1]));
  return { probability, odds, cancel_probability: Number(cancelled) };
}

/** Whether the news says more than the model was given: one that predicts at the gate knows of the departure. */
function addsTo({ spec }: Model, news: News, announced: boolean): boolean {
  if (news.stage === 'arrived') return true;
  if (spec.settings.moment.kind !== 'lead') return false;
  return news.stage === 'departed' || announced || !!news.silence;
}

export function follow(model: Model, news: News, prior: Prior): Followed {
  const { target } = model.manifest.recipe;
  const { stage } = news;
  const departureKnown = target.event === 'departure' && news.departureDelay !== undefined;
  if (stage === 'cancelled' || (stage === 'diverted' && !departureKnown))
    return { answer: neverArriving(target, prior.answer, stage === 'cancelled'), status: stage };
  const before = prior.delays();
  const [status, delays] = [statusOf(news, before), delaysGiven(before, news, prior.gain)];
  const announced = announcedDelay(news, prior.gain) !== undefined;
  const cancellation = (usual: number): number => cancellationGiven(usual, before, news, announced);
  const { probability, cancel_probability: cancel } = prior.answer;
  if (target.kind === 'cancelled') return { answer: { probability: cancellation(probability!) }, status, delays };
  const figures = addsTo(model, news, announced) ? figuresOf(target, delays, news, prior) : {};
  const answer = {
    ...prior.answer,
    ...figures,
    cancel_probability: cancel === undefined ? cancel : cancellation(cancel),
  };
  return { answer, status, delays, ignored: !figures && status !== 'scheduled' };
}
