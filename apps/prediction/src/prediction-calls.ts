import { Readable } from 'node:stream';
import { Inject, Injectable } from '@nestjs/common';
import type * as api from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import { predictConnection } from '@tarmac/predict';
import { CONFIG } from '@tarmac/server';
import { type Caller, checkBatch, type Handlers, Serves } from '@tarmac/server/api';
import type { Config } from '@tarmac/server/config';
import { FilePredictions } from './file-predictions';
import { type Outcome, predictionOf, Predictions } from './predictions';
import { ServedAnswers } from './served-answers';
import { ServedModel } from './served-model';

/** Reasons cost far more than the answer itself. */
const SHARE_WITH_REASONS = 0.1;
const STREAM_READ_AHEAD = 256;

function answerOf(outcome: Outcome): api.Answer {
  if (outcome instanceof TarmacError) return { error: { code: outcome.code, message: outcome.message } };
  return { prediction: predictionOf(outcome) };
}

@Serves('PredictionService')
@Injectable()
export class PredictionCalls implements Handlers<api.PredictionService> {
  constructor(
    @Inject(Predictions) private readonly predictions: Predictions,
    @Inject(ServedModel) private readonly model: ServedModel,
    @Inject(ServedAnswers) private readonly served: ServedAnswers,
    @Inject(FilePredictions) private readonly files: FilePredictions,
    @Inject(CONFIG) private readonly config: Config,
  ) {}

  async predict(query: api.FlightQuery, { hasLeft }: Caller): Promise<api.Prediction> {
    return predictionOf(await this.predictions.one(query, hasLeft));
  }

  async predictBatch({ flights, reasons }: api.PredictBatchRequest, { hasLeft }: Caller): Promise<api.AnswerList> {
    const explained = flights.filter((flight) => flight.reasons ?? reasons);
    checkBatch(flights.length, this.config.MAX_BATCH, 'flights');
    checkBatch(explained.length, Math.ceil(this.config.MAX_BATCH * SHARE_WITH_REASONS), 'flights with reasons');
    return { answers: (await this.predictions.many(flights, reasons, hasLeft)).map(answerOf) };
  }

  predictStream(queries: AsyncIterable<api.FlightQuery>, { hasLeft }: Caller): AsyncIterable<api.Answer> {
    const answer = async (query: api.FlightQuery): Promise<api.Answer> =>
      answerOf(await this.predictions.one(query, hasLeft));
    return Readable.from(queries).map(answer, { concurrency: STREAM_READ_AHEAD });
  }

  predictFile(chunks: AsyncIterable<api.FileChunk>, { signal }: Caller): AsyncIterable<api.FileAnswers> {
    return this.files.answer(chunks, signal);
  }

  async predictConnection({ first, second, ...rest }: api.ConnectionQuery): Promise<api.ConnectionPrediction> {
    if (!first || !second) {
      throw new TarmacError('invalid_input', 'A connection has two flights.', { fix: 'Give `first` and `second`.' });
    }
    const connection = await this.model.use((live) => predictConnection(live, { first, second, ...rest }));
    this.served.recordConnection(first, second, connection);
    return { ...connection, first: predictionOf(connection.first), second: predictionOf(connection.second) };
  }

  async lookUpFlight({ as_of, ...filter }: api.LookUpFlightRequest, { hasLeft }: Caller): Promise<api.LegList> {
    const flights = await this.model.use((live) => live.schedule(filter));
    if (!flights.length) {
      const { carrier, flight_number, flight_date } = filter;
      throw new TarmacError('not_found', `No flight ${carrier} ${flight_number} is known on ${flight_date}.`, {
        fix: 'Ask by route and time, or add its schedule by an upload or an event.',
      });
    }
    const outcomes = await this.predictions.many(
      flights.map((flight) => ({ ...flight, as_of })),
      true,
      hasLeft,
    );
    return { legs: flights.map((flight, leg) => ({ flight, prediction: predictionOf(outcomes[leg]!) })) };
  }
}
