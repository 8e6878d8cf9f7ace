export { type Interval, type Intervals, metricIntervals, ratioInterval } from './bootstrap';
export { calibrated, type Calibration, fitCalibration, logit, sigmoid, UNCALIBRATED } from './calibration';
export { summarizeColumns } from './column-summary';
export { compileEncoder, contributionsBySource, type EncodedColumn, type Encoder } from './encoder';
export { type EncoderSettings, fitEncoder } from './fit-encoder';
export { dayBlocks, dealtBlocks, expandingFolds, type Fold, kFolds } from './folds';
export type { Dataset, FitRequest, Learner, Matrix, Predictor, Preparation, StoredRows, Task } from './learner';
export { concatenate, emptyMatrix, mean, moveRows, ranksOf, rowsWhere, sliceRows, take, takeRows } from './matrix';
export {
  type Bin,
  calibrationBins,
  classificationMetrics,
  confusionAt,
  confusionMetrics,
  meritOf,
  METRIC_NAMES,
  type MetricName,
  type Metrics,
  metricsOf,
  regressionMetrics,
} from './metrics';
export { type Random, seededRandom } from './random';
export { precisionRecallCurve, rank, rocAuc, rocCurve } from './ranking';
export { bandCounts, CLASS_CUTS, resample, reweigh } from './resampling';
export { storeRows } from './row-file';
export { type Candidate, drawCandidates, gridOf, roundSizes, search } from './search';
export { smote } from './smote';
export { thresholdForFBeta, thresholdForPrecision } from './threshold';
export { boostingSettings } from './learners/boosted-trees';
export { type FactorizationSettings, factorizationLearner, factorizationSettings } from './learners/factorization';
export { linearLearner, type LinearSettings, linearSettings } from './learners/linear';
export { networkLearner, type NetworkSettings, networkSettings } from './learners/network';
export { type Algorithm, ALGORITHMS, LEARNERS } from './learners/registry';
export { type SavedWeights, saveWeights } from './learners/weights';
