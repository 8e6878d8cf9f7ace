import { randomBytes } from 'node:crypto';
import { TarmacError } from '@tarmac/core';
import { type Lake, VersionedManifest } from '@tarmac/lake';
import { withLiveness } from './liveness';
import { askToCancel, type Run, type RunState } from './run';

const RECORDS = 'runs/records';
const RUN_ID = /^\d{8}-\d{6}-[0-9a-f]{6}$/;
const DAYS_BACK = [2, 32, 512];

export type RunDraft = Pick<Run, 'kind' | 'settings'> & Partial<Pick<Run, 'steps' | 'process'>>;

export interface RunFilter {
  readonly limit: number;
  readonly state?: RunState;
  /** Only runs older than the one with this id. */
  readonly before?: string;
}

/** A queued run. Its id sorts by time, and can be part of a Kubernetes name. */
export function newRun({ steps = [], ...draft }: RunDraft): Run {
  const now = new Date();
  const created_utc = now.toISOString();
  const second = created_utc.slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
  const rest = now.getUTCMilliseconds().toString(16).padStart(3, '0') + randomBytes(2).toString('hex').slice(1);
  return { id: `${second}-${rest}`, ...draft, state: 'queued', steps, step: steps[0], created_utc };
}

function firstIdSince(daysAgo: number): string {
  return `${new Date(Date.now() - daysAgo * 86_400_000).toISOString().slice(0, 10).replaceAll('-', '')}-`;
}

function noSuchRun(id: string): never {
  throw new TarmacError('not_found', `There is no run ${JSON.stringify(id)}.`, { fix: '`tarmac runs` lists them.' });
}

/** The runs of a lake. Every change is a new version of the run's manifest, so racing writers lose nothing. */
export class RunStore {
  constructor(private readonly lake: Lake) {}

  /** Gives the recorded run, which is an earlier one if the id was taken. */
  add(run: Run): Promise<Run> {
    return this.manifest(run.id).update((recorded) => recorded ?? run);
  }

  async find(id: string): Promise<Run | undefined> {
    const run = await this.manifest(id).read();
    return run && withLiveness(this.lake, run);
  }

  async get(id: string): Promise<Run> {
    return (await this.find(id)) ?? noSuchRun(id);
  }

  /** `change` may be called several times. It returns its argument to leave the run as it is. */
  update(id: string, change: (run: Run) => Run): Promise<Run> {
    return this.manifest(id).update((run) => change(run ?? noSuchRun(id)));
  }

  async cancel(id: string): Promise<Run> {
    // Only `get` knows whether the run's process has died.
    askToCancel(await this.get(id));
    return this.update(id, askToCancel);
  }

  /** Newest first. */
  async list({ limit, state, before }: RunFilter): Promise<Run[]> {
    const runs: Run[] = [];
    for await (const unread of this.idsBefore(before)) {
      while (unread.length && runs.length < limit) {
        const page = await Promise.all(unread.splice(0, Math.min(limit, 20)).map((id) => this.find(id)));
        runs.push(...page.filter((run): run is Run => !!run && (!state || run.state === state)));
      }
      if (runs.length >= limit) break;
    }
    return runs.slice(0, limit);
  }

  /** Newest first, a stretch of days at a time, so that a page of recent runs lists no old ones. */
  private async *idsBefore(before: string | undefined): AsyncIterable<string[]> {
    let end = before;
    for (const from of [...DAYS_BACK.map(firstIdSince), '']) {
      const names = await this.lake.names(RECORDS, from);
      const ids = names.filter((id) => RUN_ID.test(id) && (!end || id < end)).reverse();
      end = ids.at(-1) ?? end;
      yield ids;
    }
  }

  private manifest(id: string): VersionedManifest<Run> {
    return RUN_ID.test(id) ? new VersionedManifest(this.lake, `${RECORDS}/${id}`) : noSuchRun(id);
  }
}
