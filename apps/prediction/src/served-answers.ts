import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { messageOf, TarmacError } from '@tarmac/core';
import { ServedLog } from '@tarmac/insights';
import type { Lake } from '@tarmac/lake';
import { type FlightQuery, parseFlight, type Prediction } from '@tarmac/predict';
import { LAKE, LOG, type Log } from '@tarmac/server';

/** Keeps the probabilities that are served, so that monitoring can set them against what happens. */
@Injectable()
export class ServedAnswers implements OnApplicationShutdown {
  private readonly served: ServedLog;

  constructor(@Inject(LAKE) lake: Lake, @Inject(LOG) log: Log) {
    this.served = new ServedLog(lake, (error) => log.warn(`Served answers could not be kept. ${messageOf(error)}`));
  }

  record(queries: readonly FlightQuery[], outcomes: readonly (Prediction | TarmacError)[]): void {
    for (let at = 0; at < queries.length && this.served.hasRoom; at++) {
      const [query, outcome] = [queries[at]!, outcomes[at]!];
      // What a caller supposes about the inbound flight may never have been so.
      if (outcome instanceof TarmacError || outcome.probability === undefined || query.inbound_delay_min !== undefined)
        continue;
      // An answer that follows the flight's departure, or its outcome, is no forecast to judge the model by.
      if (outcome.status !== 'scheduled' && outcome.status !== 'delayed') continue;
      const { date, carrier, origin, dest } = parseFlight(query);
      this.served.record({
        flight_date: date,
        carrier: carrier!,
        origin: origin.code,
        dest: dest.code,
        sched_dep_utc: outcome.sched_dep_utc,
        model_id: outcome.model_id,
        probability: outcome.probability,
        knowledge: outcome.known.level,
      });
    }
  }

  onApplicationShutdown(): Promise<void> {
    return this.served.close();
  }
}
