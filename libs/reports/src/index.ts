export { renderAudit } from './audit';
export { renderComparison } from './comparison';
export type * from './model-data';
export { renderModelReport } from './model/report';
export type * from './page/chart-data';
