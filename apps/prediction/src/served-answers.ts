import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { messageOf, TarmacError } from '@tarmac/core';
import { type ServedAnswer, ServedLog } from '@tarmac/insights';
import type { Lake } from '@tarmac/lake';
import {
  type ConnectionPrediction,
  type FlightQuery,
  LivePredictor,
  parseFlight,
  type Prediction,
} from '@tarmac/predict';
import { LAKE, LOG, type Log } from '@tarmac/server';

const isAtGate = ({ status }: Prediction): boolean => status === 'scheduled' || status === 'delayed';

/** What a caller supposes about the inbound flight may never have been so. */
const isSupposed = (query: FlightQuery): boolean => query.inbound_delay_min !== undefined;

function servedAnswerOf(query: FlightQuery, prediction: Prediction): ServedAnswer {
  const { date, carrier, origin, dest } = parseFlight(query);
  return {
    flight_date: date,
    carrier: carrier!,
    origin: origin.code,
    dest: dest.code,
    sched_dep_utc: prediction.sched_dep_utc,
    model_id: prediction.model_id,
    probability: prediction.probability,
    amount: prediction.delay_min ?? prediction.elapsed_ratio,
    knowledge: prediction.known.level,
  };
}

/** Keeps the answers that are served, so that monitoring can set them against what happens. */
@Injectable()
export class ServedAnswers implements OnApplicationShutdown {
  private readonly served: ServedLog;

  constructor(
    @Inject(LivePredictor) private readonly live: LivePredictor,
    @Inject(LAKE) lake: Lake,
    @Inject(LOG) log: Log,
  ) {
    this.served = new ServedLog(lake, (error) => log.warn(`Served answers could not be kept. ${messageOf(error)}`));
  }

  record(queries: readonly FlightQuery[], outcomes: readonly (Prediction | TarmacError)[]): void {
    outcomes.forEach((outcome, at) => {
      if (outcome instanceof TarmacError || isSupposed(queries[at]!) || !this.isForecast(outcome)) return;
      this.served.record(servedAnswerOf(queries[at]!, outcome));
    });
  }

  recordConnection(first: FlightQuery, second: FlightQuery, connection: ConnectionPrediction): void {
    this.record([first, second], [connection.first, connection.second]);
    const isOpen =
      (isAtGate(connection.first) || connection.first.status === 'departed') && isAtGate(connection.second);
    if (!isOpen || isSupposed(first) || isSupposed(second)) return;
    const { carrier, dest, sched_dep_utc } = servedAnswerOf(second, connection.second);
    this.served.record({
      ...servedAnswerOf(first, connection.first),
      probability: connection.probability,
      onward: { carrier, dest, sched_dep_utc, min_connection_min: connection.min_connection_min },
    });
  }

  onApplicationShutdown(): Promise<void> {
    return this.served.close();
  }

  /** An answer that follows the flight's outcome is none. Nor is one after its departure, unless the model is for then. */
  private isForecast(prediction: Prediction): boolean {
    return (
      isAtGate(prediction) ||
      (prediction.status === 'departed' && this.live.model?.spec.settings.moment.kind !== 'lead')
    );
  }
}
