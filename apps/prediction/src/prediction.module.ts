import { Module } from '@nestjs/common';
import { ApiModule } from '@tarmac/server/api';
import { EventCalls } from './event-calls';
import { FilePredictions } from './file-predictions';
import { liveProviders } from './live';
import { LiveFeed } from './live-feed';
import { MetarPoller } from './metar-poller';
import { PredictionCalls } from './prediction-calls';
import { Predictions } from './predictions';
import { ServedAnswers } from './served-answers';
import { ServedModel } from './served-model';
import { watchProviders } from './watches/providers';

@Module({
  imports: [ApiModule],
  providers: [
    ...liveProviders,
    LiveFeed,
    ServedModel,
    ServedAnswers,
    Predictions,
    FilePredictions,
    PredictionCalls,
    EventCalls,
    MetarPoller,
    ...watchProviders,
  ],
})
export class PredictionModule {}
