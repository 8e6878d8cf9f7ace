export type { Dataset, FitRequest, Learner, Matrix, Predictor } from './learner';
