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

type HasLeft = () => boolean;
const STAYS: HasLeft = () => false;

/** Queries in which this is the same are answered from the same days, give or take one. */
function daysOf({ as_of, flight_date, lead_min = 0 }: FlightQuery): string {
  return `${as_of?.slice(0, 10) ?? ''} ${flight_date} ${Math.floor(lead_min / 1440)}`;
}

function byDays(queries: readonly FlightQuery[]): number[] {
  const days = queries.map(daysOf);
  return [...queries.keys()].sort((a, b) => (days[a]! < days[b]! ? -1 : Number(days[a] !== days[b])));
}

interface Gathering {
  readonly callers: HasLeft[];
  readonly queries: FlightQuery[];
  readonly outcomes: Promise<Outcome[]>;
}

/** Every prediction that is served passes through here. */
@Injectable()
export class Predictions {
  /** By their days and whether they want reasons, so that none waits for another's period or reasons. */
  private readonly gathering = new Map<string, Gathering>();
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
  async one(query: FlightQuery, hasLeft = STAYS): Promise<Outcome> {
    const reasons = query.reasons ?? true;
    const kind = `${daysOf(query)} ${reasons}`;
    const { queries, callers, outcomes } = this.gathering.get(kind) ?? this.gather(kind, reasons);
    callers.push(hasLeft);
    const place = queries.push(query) - 1;
    return (await outcomes)[place]!;
  }

  /** It goes by date, so that no slice loads a period that an earlier one has let go of. */
  async many(queries: readonly FlightQuery[], reasons: boolean, hasLeft = STAYS): Promise<Outcome[]> {
    const order = queries.length > SLICE ? byDays(queries) : [...queries.keys()];
    const outcomes = new Array<Outcome>(queries.length);
    for (let start = 0; start < queries.length; start += SLICE) {
      if (start) await nextTurn();
      const places = order.slice(start, start + SLICE);
      const slice = places.map((place) => queries[place]!);
      const answered = await this.model.use((live) => live.predict(slice, { reasons, hasLeft }));
      places.forEach((place, row) => (outcomes[place] = answered[row]!));
    }
    this.count.inc(queries.length);
    this.served.record(queries, outcomes);
    return outcomes;
  }

  private gather(kind: string, reasons: boolean): Gathering {
    const [queries, callers]: [FlightQuery[], HasLeft[]] = [[], []];
    const outcomes = nextTurn().then(() => {
      this.gathering.delete(kind);
      return this.many(queries, reasons, () => callers.every((hasLeft) => hasLeft()));
    });
    this.gathering.set(kind, { queries, callers, outcomes });
    return { queries, callers, outcomes };
  }
}
