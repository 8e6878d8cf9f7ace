export { type ConnectionPrediction, predictConnection } from './connection';
export { checkEvents, type EventBatch, type FlightEvent, type WeatherEvent } from './events';
export type { FlightFields, FlightQuery } from './flight';
export { LivePredictor } from './live-predictor';
export type { Prediction } from './prediction';
export type { ScheduleFilter } from './schedule';
export { EventStore } from './event-store';
