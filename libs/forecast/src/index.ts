export { type Connection, connectionOdds } from './connection';
export { earlyScore, LATE_FROM, STEPS } from './curve';
export {
  type Forecast,
  Forecaster,
  type ForecastRows,
  type ForecastStages,
  type Head,
  type Heads,
  rounded,
} from './forecaster';
