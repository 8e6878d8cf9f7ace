import { serveTrainingThread } from '@tarmac/learning/xgboost';

await serveTrainingThread();
