import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { LastIngest, UndoneIngest } from '@tarmac/contracts';
import { count, counted } from '@tarmac/reports/display';
import { api } from '../api/client';
import { Card } from '../parts/layout';
import { ErrorNotice } from '../parts/states';
import { useAction } from '../shell/loading';

const LISTED_FILES = 3;

function namesOf(files: readonly string[]): string {
  const more = files.length - LISTED_FILES;
  return files.slice(0, LISTED_FILES).join(', ') + (more > 0 ? ` and ${count(more)} more` : '');
}

function Undone({ files, rows_added, rows_changed, rows_removed }: UndoneIngest): JSX.Element {
  return (
    <p role="status" class="wrap">
      Took back {namesOf(files)}: {counted(rows_added, 'row')} added, {count(rows_changed)} changed,{' '}
      {count(rows_removed)} removed.
    </p>
  );
}

/** Names the last ingest, and takes it back once that is confirmed. */
export function UndoIngest({ last, onUndone }: { last: LastIngest; onUndone: () => void }): JSX.Element | null {
  const action = useAction();
  const [asked, setAsked] = useState('');
  const [undone, setUndone] = useState<UndoneIngest>();
  if (!last.id && !undone) return null;

  async function undo(): Promise<void> {
    try {
      setUndone(await api.ingests.undoIngest({ id: asked }));
    } finally {
      setAsked('');
      onUndone();
    }
  }

  return (
    <Card
      title="Last ingest"
      hint="Undoing it puts the tables back as they were before. Models and pushed events stay."
    >
      {undone && <Undone {...undone} />}
      {last.id && (
        <p class="wrap">
          {undone ? 'The last one is now' : 'It read'} {namesOf(last.files)}.
        </p>
      )}
      {last.id && (
        <div class="choices">
          <button key="ask" class="quiet" onClick={() => setAsked(asked === last.id ? '' : last.id)}>
            {asked === last.id ? 'Keep it' : 'Undo this ingest'}
          </button>
          {/* Second, so that a double click on the first does not confirm. */}
          {asked === last.id && (
            <button disabled={action.busy} onClick={() => action.run(undo)}>
              Yes, undo it
            </button>
          )}
        </div>
      )}
      <ErrorNotice error={action.error} />
    </Card>
  );
}
