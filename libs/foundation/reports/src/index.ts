export { renderAudit } from './audit';
export { renderComparison } from './comparison';
export type * from './model-data';
export { renderModelReport } from './model/report';
export { renderPage, type Section } from './page/document';
export { type Content, html } from './page/markup';
export { chartCard, type Column, figures, folded, grid, notice, table, tableCard } from './page/parts';
