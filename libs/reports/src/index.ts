export type * from './model-data';
