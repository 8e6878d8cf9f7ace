export { assess } from './assess';
export { compareManifests, compareModels, type Comparison, testSetOf } from './compare';
export { delayColumn, labelColumns, labelSql } from './labels';
export { learnerOf, treeSettingsOf } from './learner';
export {
  type Assessment,
  type Bundle,
  type ForecastScores,
  type Inputs,
  type ModelManifest,
  type Part,
  PARTS,
  type Tuning,
} from './manifest';
export { loadModel, type Model, readDefaultModel } from './model';
export {
  deleteModel,
  type ModelAliases,
  offerModel,
  promotedModelId,
  promoteModel,
  promoteOver,
  type Promotion,
  readModelAliases,
  refuseHindsight,
  rollBackModel,
  unpinModel,
} from './promotion';
export { codeSql, fillRows, rawColumns, type RawRows, readRawChunks } from './raw';
export { Scorer } from './scorer';
export { findModel, listModels, readModel, reportKey, saveModel } from './store';
export { type Connection, connectionOdds } from './forecast/connection';
export { earlyScore, KNOTS, LATE_FROM, quantileOf, STEPS } from './forecast/curve';
export {
  type CurveLines,
  type Forecast,
  Forecaster,
  type FullForecast,
  lateScore,
  mapHeads,
  rounded,
} from './forecast/forecaster';
export type { KnockOnStages } from './forecast/knock-on';
export { type ForecastRows, type OutlookStages, valueAt } from './forecast/lateness';
export { GAIN_SHARES, gainBand, gainBands, gainPoints, type GainStages } from './forecast/gain';
