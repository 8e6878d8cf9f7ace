import type { GlobalOptions } from '../shell/options';
import { performOnBackend } from '../shell/perform';
import { formatUndoSummary } from '../text/ingest';

export function undoAction(flags: GlobalOptions): Promise<void> {
  return performOnBackend(flags, async (backend) => {
    const summary = await (await backend.pipeline()).undo();
    return { json: summary, text: formatUndoSummary(summary) };
  });
}
