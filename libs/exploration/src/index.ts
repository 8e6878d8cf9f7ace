export type { Exploration, Group, Scope } from './exploration';
export { describeScope } from './page/page';
export { publishExploration } from './publish';
