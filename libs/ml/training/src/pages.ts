import { hashOf, type Lake } from '@tarmac/lake';
import type { Comparison } from '@tarmac/models';
import { renderComparison } from '@tarmac/reports';

/** A page among the lake's reports: its key, and where a person finds it. */
export interface SavedPage {
  readonly report_key: string;
  readonly report: string;
}

export type SavedComparison = Comparison & SavedPage;

/** Saves a page under a name that its subject fixes. */
export async function savePage(lake: Lake, kind: string, subject: unknown, html: string): Promise<SavedPage> {
  const key = `reports/${kind}-${hashOf(subject).slice(0, 12)}.html`;
  await lake.write(key, html);
  return { report_key: key, report: lake.address(key) };
}

/** Saves the page with a comparison's table and plot. */
export async function saveComparison(
  lake: Lake,
  comparison: Comparison,
  title = 'Saved models',
): Promise<SavedComparison> {
  const { metric, models, cautions } = comparison;
  const shown = models.map(({ model_id: modelId, test_rows: testRows, ...model }) => ({ modelId, testRows, ...model }));
  const html = renderComparison({ title, metric, models: shown, cautions });
  return { ...comparison, ...(await savePage(lake, 'comparison', [title, models], html)) };
}
