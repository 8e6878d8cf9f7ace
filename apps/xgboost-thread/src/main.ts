import { serveTrainingThread } from '@tarmac/xgboost';

await serveTrainingThread();
