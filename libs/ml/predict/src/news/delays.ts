import { type Distribution, exactly, type Point, quantile, shifted, sumOf, through } from './distribution';
import type { News, Silence } from './news-reader';

/** How late a flight will leave and arrive, if it flies. */
export interface Delays {
  readonly departure: Distribution;
  readonly arrival: Distribution;
}

/** What a flight that leaves so late then adds to its delay. Mostly it is below zero. */
export type Gain = (departureDelay: number) => Distribution;

// For models that have learnt neither: the gain and the arrival delay of all US flights from 1 to 6 September 2024.
// prettier-ignore
const USUAL_GAIN = through([
  [-45, 1], [-29, 0.99], [-22, 0.955], [-18, 0.91], [-13, 0.77], [-7, 0.52], [-1, 0.26], [8, 0.105], [15, 0.052],
  [35, 0.01], [82, 0.001],
]);
// prettier-ignore
const USUAL_ARRIVAL: readonly Point[] = [
  [-50, 1], [-30, 0.976], [-20, 0.85], [-10, 0.542], [-5, 0.396], [0, 0.292], [5, 0.222], [15, 0.142], [30, 0.087],
  [60, 0.043], [120, 0.017], [240, 0.005],
];

export const usualGain: Gain = () => USUAL_GAIN;

/** No record has announcements to learn from. It is assumed that this share of flights slip past theirs. */
const SLIPPING = 0.4;

/** The usual delays, made as much more or less likely as it takes to go through a point. */
export function curveThrough(point?: Point): Distribution {
  const usual = through(USUAL_ARRIVAL);
  if (!point) return usual;
  const ratio = (odds: number): number => odds / Math.max(1 - odds, 1e-9);
  const factor = ratio(point[1]) / ratio(usual(point[0]));
  return (minutes) => Math.max(1 - 1 / (1 + factor * ratio(usual(minutes))), 1e-9);
}

/** Late flights leave about as late as they arrive, but none leaves as early as many arrive. */
export function withDeparture(arrival: Distribution): Delays {
  return { arrival, departure: (minutes) => arrival(minutes < 0 ? 2.6 * minutes : minutes) };
}

/** The odds of a silence: that the flight has not moved yet, or has and was missed. */
export function oddsOfSilence(delay: Distribution, { delay: least, missed }: Silence): number {
  return missed + (1 - missed) * delay(least);
}

function givenSilence(delay: Distribution, silence: Silence | undefined): Distribution {
  if (!silence) return delay;
  const [all, { delay: least, missed }] = [oddsOfSilence(delay, silence), silence];
  return (minutes) => (missed * delay(minutes) + (1 - missed) * delay(Math.max(minutes, least))) / all;
}

/** A flight leaves no earlier than announced, and an announcement never lowers the odds of a longer delay. */
function givenAnnouncement(delay: Distribution, announced: number | undefined): Distribution {
  if (announced === undefined) return delay;
  const factor = Math.max(1, SLIPPING / delay(announced));
  return (minutes) => (minutes <= announced ? 1 : factor * delay(minutes));
}

/** The departure delay that the estimates stand for. One of "on time" says nothing: it is what a feed starts with. */
export function announcedDelay({ estimatedDeparture = 0, estimatedArrival = 0 }: News, gain: Gain): number | undefined {
  const implied = estimatedArrival > 0 ? estimatedArrival - quantile(gain(estimatedArrival), 0.5) : 0;
  return Math.max(estimatedDeparture, implied) || undefined;
}

function beforeDeparture(prior: Delays, news: News, gain: Gain): Delays {
  const announced = announcedDelay(news, gain);
  if (announced === undefined && !news.silence) return prior;
  const planned = givenAnnouncement(prior.departure, announced);
  const departure = givenSilence(planned, news.silence);
  const typical = gain(quantile(departure, 0.5));
  const [before, after] = [sumOf(prior.departure, typical), sumOf(departure, typical)];
  // The forecast knows more of the arrival than departure and gain do. That counts as far as the news was expected.
  const expected =
    (announced === undefined ? 1 : prior.departure(announced)) *
    (news.silence ? oddsOfSilence(planned, news.silence) : 1);
  const arrival: Distribution = (minutes) =>
    Math.min(Math.max(after(minutes) + expected * (prior.arrival(minutes) - before(minutes)), 0), 1);
  return { departure, arrival };
}

function afterDeparture(left: number, { estimatedArrival, silence }: News, gain: Gain): Delays {
  const own = gain(left);
  const arrival = shifted(own, estimatedArrival === undefined ? left : estimatedArrival - quantile(own, 0.5));
  return { departure: exactly(left), arrival: givenSilence(arrival, silence) };
}

/** The delays of a flight that is neither cancelled nor diverted. */
export function delaysGiven(prior: Delays, news: News, gain: Gain): Delays {
  const { departureDelay: left, arrivalDelay: arrived } = news;
  if (arrived !== undefined) return { departure: exactly(left ?? arrived), arrival: exactly(arrived) };
  return left === undefined ? beforeDeparture(prior, news, gain) : afterDeparture(left, news, gain);
}
