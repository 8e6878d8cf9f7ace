export * from './config';
export * from './roles';
