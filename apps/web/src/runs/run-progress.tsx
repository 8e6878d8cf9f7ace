import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { LogEntry, Run } from '@tarmac/contracts';
import { capitalised, count } from '@tarmac/reports/display';
import { Badge, Card, type Tone } from '../parts/layout';
import { Trouble, Waiting } from '../parts/states';
import { linkTo } from '../shell/address';
import { post } from '../shell/http';
import { useAction } from '../shell/loading';
import { useRun } from './use-run';

const TONES: Readonly<Record<string, Tone>> = {
  succeeded: 'good',
  failed: 'bad',
  running: 'warning',
  cancelling: 'warning',
};

interface Result {
  readonly ingest?: Readonly<Record<'rows_in' | 'kept' | 'duplicates' | 'rejects', number>>;
  readonly model_id?: string;
  readonly standing?: { readonly promoted?: string };
}

export function StateBadge({ state }: Run): JSX.Element {
  return <Badge tone={TONES[state] ?? 'plain'}>{state}</Badge>;
}

function Outcome({ result }: Run): JSX.Element {
  const { ingest, model_id: id, standing } = (result ?? {}) as Result;
  return (
    <>
      {ingest && (
        <p>
          {count(ingest.rows_in)} rows in: {count(ingest.kept)} kept, {count(ingest.duplicates)} duplicates,{' '}
          {count(ingest.rejects)} rejected.
        </p>
      )}
      {id && (
        <p>
          Model <a href={linkTo('report', { id })}>{id}</a> is ready
          {standing?.promoted === id && ', and is now the one that answers'}.
        </p>
      )}
    </>
  );
}

function Underway({ run, progress }: { run: Run; progress?: LogEntry }): JSX.Element {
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
          onClick={() => cancel.run(() => post(`runs/${run.id}/cancel`))}
        >
          Cancel this run
        </button>
      </div>
      <Trouble error={cancel.error} />
    </>
  );
}

/** A run as it goes. `onChange` is called whenever its state does. */
export function RunProgress({ id, onChange }: { id: string; onChange: () => void }): JSX.Element {
  const { run, log, progress, error } = useRun(id);
  useEffect(() => run && onChange(), [run?.state]);
  if (!run) return error ? <Trouble error={error} /> : <Waiting what="the run" />;
  return (
    <Card title={`${capitalised(run.kind)} ${run.id}`}>
      <p role="status">
        <StateBadge {...run} />
      </p>
      {run.finished_utc ? <Outcome {...run} /> : <Underway run={run} progress={progress} />}
      <Trouble error={run.failure ?? error} />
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
