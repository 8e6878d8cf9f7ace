import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { LogEntry, Run } from '@tarmac/contracts';
import { capitalised, count } from '@tarmac/reports/display';
import { api } from '../api/client';
import { numberAt, stringAt, valueAt } from '../api/struct';
import { Badge, Card, type Tone } from '../parts/layout';
import { ErrorNotice, LoadingNotice } from '../parts/states';
import { linkTo } from '../shell/address';
import { useAction } from '../shell/loading';
import { useRun } from './use-run';

const TONES: Readonly<Record<string, Tone>> = {
  succeeded: 'good',
  failed: 'bad',
  running: 'warning',
  cancelling: 'warning',
};

export function StateBadge({ state }: Run): JSX.Element {
  return <Badge tone={TONES[state] ?? 'plain'}>{state}</Badge>;
}

function RunResult({ result }: Run): JSX.Element {
  const id = stringAt(result, 'model_id');
  const rows = (name: string): string => count(numberAt(result, 'ingest', name));
  return (
    <>
      {valueAt(result, 'ingest') !== undefined && (
        <p>
          {rows('rows_in')} rows in: {rows('kept')} kept, {rows('duplicates')} duplicates, {rows('rejects')} rejected.
          {valueAt(result, 'ingest', 'rows_added') !== undefined &&
            ` In the tables: ${rows('rows_added')} added, ${rows('rows_changed')} changed, ${rows('rows_removed')} removed.`}
        </p>
      )}
      {id && (
        <p>
          Model <a href={linkTo('report', { id })}>{id}</a> is ready
          {stringAt(result, 'standing', 'promoted') === id && ', and is now the one that answers'}.
        </p>
      )}
    </>
  );
}

function ActiveRun({ run, progress }: { run: Run; progress?: LogEntry }): JSX.Element {
  const cancel = useAction();
  const place = run.step && `Step ${run.steps.indexOf(run.step) + 1} of ${run.steps.length}. `;
  const message = progress?.message ?? (run.state === 'queued' ? 'Waiting for a worker' : 'Starting');
  return (
    <>
      <label class="field">
        {place}
        {message}…
        {progress?.total ? <progress value={progress.done} max={progress.total} /> : <progress key="unknown" />}
      </label>
      <div class="choices">
        <button
          class="quiet"
          disabled={run.state === 'cancelling'}
          onClick={() => cancel.run(() => api.runs.cancelRun({ id: run.id }))}
        >
          Cancel this run
        </button>
      </div>
      <ErrorNotice error={cancel.error} />
    </>
  );
}

/** A run as it goes. `onChange` is called whenever its state does. */
export function RunProgress({ id, onChange }: { id: string; onChange: () => void }): JSX.Element {
  const { run, log, progress, error } = useRun(id);
  useEffect(() => run && onChange(), [run?.state]);
  if (!run) return error ? <ErrorNotice error={error} /> : <LoadingNotice what="the run" />;
  return (
    <Card title={`${capitalised(run.kind)} ${run.id}`}>
      <p role="status">
        <StateBadge {...run} />
      </p>
      {run.finished_utc ? <RunResult {...run} /> : <ActiveRun run={run} progress={progress} />}
      <ErrorNotice error={run.failure ?? error} />
      {log.length > 0 && (
        <ul class="log hint">
          {log.map(({ kind, message }) => (
            <li>
              {kind === 'warning' && <Badge tone="warning">warning</Badge>} {message}
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
