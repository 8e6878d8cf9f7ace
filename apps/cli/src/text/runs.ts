import type { LogEntry, Run } from '@tarmac/runs';
import { formatCount, formatTable } from './format';

const LONGEST_OUTCOME = 70;
const LONGEST_FACT = 120;

function truncate(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
}

function durationOf({ started_utc, finished_utc }: Run): string {
  if (!started_utc) return '-';
  const seconds = ((finished_utc ? Date.parse(finished_utc) : Date.now()) - Date.parse(started_utc)) / 1000;
  return seconds < 120 ? `${seconds.toFixed(1)} s` : `${Math.round(seconds / 60)} min`;
}

function outcomeOf({ failure, result, step, state }: Run): string {
  const model = result?.['model_id'];
  const text = failure?.message ?? (model ? `model ${String(model)}` : step && state !== 'succeeded' ? step : '');
  return truncate(text, LONGEST_OUTCOME);
}

/** A recipe goes by its name, and a fraction by four digits. `--json` has them in full. */
function formatValue(value: unknown): string {
  if (Array.isArray(value)) return value.map(formatValue).join(', ');
  if (typeof value === 'number') return Number.isInteger(value) ? formatCount(value) : value.toPrecision(4);
  if (typeof value !== 'object' || value === null) return String(value);
  if ('name' in value) return String(value.name);
  const parts = Object.entries(value).map(([name, inner]) => `${name} ${formatValue(inner)}`);
  return `(${parts.join(', ')})`;
}

function factLines(title: string, facts: Run['result'] = {}): string[] {
  const lines = Object.entries(facts)
    .filter(([, value]) => formatValue(value) !== '')
    .map(([name, value]) => truncate(`  ${name}: ${formatValue(value)}`, LONGEST_FACT));
  return lines.length ? ['', title, ...lines] : [];
}

function logLines(log: readonly LogEntry[]): string[] {
  const lines = log
    .filter((entry, index) => entry.kind !== 'progress' || entry.message !== log[index - 1]?.message)
    .map(
      ({ at_utc, kind, message }) => `  ${at_utc.slice(11, 19)}  ${kind === 'progress' ? '' : `${kind}: `}${message}`,
    );
  return lines.length ? ['', 'Log (UTC)', ...lines] : [];
}

export function describeRuns(runs: readonly Run[]): string {
  if (!runs.length) return 'No runs. `tarmac ingest`, `train` and `run` each record one.';
  const rows = runs.map((run) => [run.id, run.kind, run.state, durationOf(run), outcomeOf(run)]);
  return formatTable(['id', 'kind', 'state', 'took', 'outcome'], rows);
}

export function describeRun(run: Run, log: readonly LogEntry[]): string {
  const step = run.step && run.state !== 'succeeded' ? ` at step ${run.step}` : '';
  return [
    `Run ${run.id} (${run.kind}): ${run.state}${step}`,
    `Created ${run.created_utc}${run.started_utc ? `, ran for ${durationOf(run)}` : ''}`,
    ...(run.failure ? ['', `Cause (${run.failure.code}): ${run.failure.message}`] : []),
    ...factLines('Settings', run.settings),
    ...factLines('Result', run.result),
    ...logLines(log),
  ].join('\n');
}
