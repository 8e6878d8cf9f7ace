export type * from './settings';
export { GROUP_NAMES, KNOWLEDGE_LEVELS } from './settings';
