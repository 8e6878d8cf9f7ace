import { setImmediate as nextTurn } from 'node:timers/promises';
import { Inject, Injectable } from '@nestjs/common';
import { Counter, Registry } from 'prom-client';
import type * as api from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import type { FlightQuery, Prediction } from '@tarmac/predict';
import { ServedAnswers } from './served-answers';
import { ServedModel } from './served-model';

export type Outcome = Prediction | TarmacError;

export function predictionOf(outcome: Outcome): api.Prediction {
  if (outcome instanceof TarmacError) throw outcome;
  return Object.assign(outcome, { odds: outcome.odds ?? {} });
}

/** A long batch pauses after this many flights, so that single calls are not held up behind it. */
const SLICE = 512;

interface Gathering {
  readonly queries: FlightQuery[];
  readonly outcomes: Promise<Outcome[]>;
}

/** Every prediction that is served passes through here. */
@Injectable()
export class Predictions {
  /** By whether they want reasons, since those who do not should not wait for them. */
  private readonly gathering = new Map<boolean, Gathering>();
  private readonly count: Counter;

  constructor(
    @Inject(ServedModel) private readonly model: ServedModel,
    @Inject(ServedAnswers) private readonly served: ServedAnswers,
    @Inject(Registry) registry: Registry,
  ) {
    this.count = new Counter({
      name: 'tarmac_flights_asked_total',
      help: 'Flights asked about.',
      registers: [registry],
    });
  }

  /** Flights cost far less together, so those that come in one turn of the event loop are predicted at once. */
  async one(query: FlightQuery): Promise<Outcome> {
    const reasons = query.reasons ?? true;
    const { queries, outcomes } = this.gathering.get(reasons) ?? this.gather(reasons);
    const place = queries.push(query) - 1;
    return (await outcomes)[place]!;
  }

  async many(queries: readonly FlightQuery[], reasons: boolean): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    for (let start = 0; start < queries.length; start += SLICE) {
      if (start) await nextTurn();
      outcomes.push(
        ...(await this.model.use((live) => live.predict(queries.slice(start, start + SLICE), { reasons }))),
      );
    }
    this.count.inc(queries.length);
    this.served.record(queries, outcomes);
    return outcomes;
  }

  private gather(reasons: boolean): Gathering {
    const queries: FlightQuery[] = [];
    const outcomes = nextTurn().then(() => {
      this.gathering.delete(reasons);
      return this.many(queries, reasons);
    });
    this.gathering.set(reasons, { queries, outcomes });
    return { queries, outcomes };
  }
}
