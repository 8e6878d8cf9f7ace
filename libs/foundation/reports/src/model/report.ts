import { count } from '../display/numbers';
import type { ModelReport } from '../model-data';
import { renderPage } from '../page/document';
import { html } from '../page/markup';
import { notice } from '../page/parts';
import { curvesSection } from './curves';
import { importanceSection } from './importance';
import { dataSection, lineageSection } from './provenance';
import { scoresSection } from './scores';
import { slicesSection } from './slices';
import { treeSection } from './tree';
import { foldsSection, tuningSection } from './tuning';

const HINDSIGHT =
  'This model uses hindsight. Its scores may be higher than a real forecast could reach, and it cannot be served live.';

export function renderModelReport(report: ModelReport): string {
  const test = report.data.splits.find(({ name }) => name === 'test');
  return renderPage({
    kind: 'Model report',
    title: report.recipe.name,
    warnings: notice('warning', HINDSIGHT, report.hindsight),
    summary: html`${report.question} Model <code>${report.modelId}</code>${
        test && `, tested on ${count(test.rows)} flights from ${test.from} to ${test.to}`
      }.`,
    sections: [
      scoresSection(report),
      curvesSection(report),
      importanceSection(report),
      report.tree && treeSection(report.tree, report),
      slicesSection(report),
      report.tuning && tuningSection(report.tuning),
      !!report.folds?.length && foldsSection(report.folds),
      dataSection(report),
      lineageSection(report),
    ],
  });
}
