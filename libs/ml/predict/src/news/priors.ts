import { type ForecastRows, type FullForecast, gainPoints, KNOTS, type Model } from '@tarmac/models';
import { type Answer, answersOf } from '../answer/model-answers';
import { curveThrough, type Delays, type Gain, usualGain, withDeparture } from './delays';
import { type Distribution, type Point, through } from './distribution';

/** What a model says of a flight before the flight's own news. Most flights have none, so the rest waits to be asked. */
export interface Prior {
  readonly answer: Answer;
  readonly delays: () => Delays;
  readonly gain: Gain;
}

/** Knots are far apart beyond this, where a late inbound flight can make the curve steep. */
const LAST_CLOSE_KNOT = 60;

function curveOf(odds: Float64Array, { median_min: median, p90_min: p90 }: FullForecast['forecast']): Distribution {
  const quantiles: Point[] = [
    [median + 0.5, 0.5],
    [p90 + 0.5, 0.1],
  ];
  const knots = KNOTS.map((minutes, place): Point => [minutes, odds[place]!]);
  return through([[-50, 1], ...knots, ...quantiles.filter(([minutes]) => minutes > LAST_CLOSE_KNOT)]);
}

function delaysOf({ forecast, curve, departure }: FullForecast, event: keyof Delays): Delays {
  const arrival = curveOf(curve, forecast);
  if (event === 'departure') return { arrival, departure: arrival };
  return departure ? { arrival, departure: curveOf(departure, forecast) } : withDeparture(arrival);
}

export function priorsOf(model: Model, rows: ForecastRows): Prior[] {
  const { kind, threshold_min: threshold, event } = model.manifest.recipe.target;
  const { forecaster } = model;
  if (!forecaster) {
    return answersOf(model, rows).map((answer) => {
      const delays = (): Delays =>
        withDeparture(curveThrough(kind === 'late' ? [threshold, answer.probability!] : undefined));
      return { answer, delays, gain: usualGain };
    });
  }
  const stages = forecaster.stages.gain;
  let expected: Float32Array | undefined;
  const gainOf = (row: number, left: number): Distribution =>
    stages
      ? through(gainPoints(stages, (expected ??= forecaster.heads.gain!.predict(rows.raw))[row]!, left))
      : usualGain(left);
  return forecaster.fullForecasts(rows).map((full, row) => ({
    answer: full.forecast,
    delays: () => delaysOf(full, event),
    gain: (left) => gainOf(row, left),
  }));
}
