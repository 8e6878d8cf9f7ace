import { type ErrorCode, TarmacError, toTarmacError } from '@tarmac/core';

/** Each state, with those that may follow it. A state with none is final. */
const TRANSITIONS = {
  queued: ['running', 'failed', 'cancelled'],
  running: ['succeeded', 'failed', 'cancelling', 'cancelled'],
  cancelling: ['succeeded', 'failed', 'cancelled'],
  succeeded: [],
  failed: [],
  cancelled: [],
} as const;

export type RunState = keyof typeof TRANSITIONS;
export const RUN_STATES = Object.keys(TRANSITIONS) as RunState[];

export interface RunFailure {
  readonly code: ErrorCode;
  readonly message: string;
}

/** A run as the lake records it, and as `--json` and the API show it. */
export interface Run {
  readonly id: string;
  /** `ingest`, `train`, `run` (both) or `retrain`. */
  readonly kind: string;
  readonly state: RunState;
  readonly settings: Readonly<Record<string, unknown>>;
  /** The steps that the services take in turn. A command does all its work in one go, and has none. */
  readonly steps: readonly string[];
  /** The step that is under way, or at which the run stopped. */
  readonly step?: string;
  /** How many tasks share that step. One by default. */
  readonly tasks?: number;
  /** The command's process. A run of the services has none, and outlives any process. */
  readonly process?: { readonly host: string; readonly pid: number };
  readonly created_utc: string;
  readonly started_utc?: string;
  readonly finished_utc?: string;
  readonly result?: Readonly<Record<string, unknown>>;
  readonly failure?: RunFailure;
}

export function isFinished({ state }: Pick<Run, 'state'>): boolean {
  return TRANSITIONS[state].length === 0;
}

/** The only way in which a run changes state. */
export function moveTo(run: Run, state: RunState, changes: Partial<Pick<Run, 'result' | 'failure'>> = {}): Run {
  if (!(TRANSITIONS[run.state] as readonly RunState[]).includes(state)) {
    throw new TarmacError('conflict', `Run ${run.id} cannot go from ${run.state} to ${state}.`);
  }
  const now = new Date().toISOString();
  return {
    ...run,
    ...changes,
    state,
    ...(state === 'running' && { started_utc: now }),
    ...(isFinished({ state }) && { finished_utc: now }),
  };
}

/** Ends a run with what was thrown. The first cause stands: a run that has ended stays as it is. */
export function stopWith(run: Run, thrown: unknown): Run {
  if (isFinished(run)) return run;
  const { code, message } = toTarmacError(thrown);
  return code === 'cancelled' ? moveTo(run, 'cancelled') : moveTo(run, 'failed', { failure: { code, message } });
}

/** Work that is under way has to notice, and stop. */
export function askToCancel(run: Run): Run {
  if (run.state === 'cancelling' || run.state === 'cancelled') return run;
  if (isFinished(run)) throw new TarmacError('conflict', `Run ${run.id} has already ${run.state}.`);
  return moveTo(run, run.state === 'queued' ? 'cancelled' : 'cancelling');
}
