// What Tarmac and apps/spark-runner say to each other. Its plan.py has the other side.
import type { FitJob, SqlJob, StageEvent } from '@tarmac/engine';
import type { Lake } from '@tarmac/lake';

/** A runner refuses any other version, as when the Spark image is of another release. */
const PLAN_VERSION = 1;
const EVENT_MARK = 'tarmac-event ';

export interface Work extends SqlJob {
  readonly fit?: Omit<FitJob, 'inputs' | 'steps'>;
}

export interface Plan extends Work {
  readonly version: number;
  /** The address that every key and prefix of the plan lies below. */
  readonly lake: string;
  /** The prefix for the plan, the steps' rows and the result. */
  readonly workspace: string;
}

export interface WrittenFile {
  readonly partition: string;
  /** Below the output's prefix. */
  readonly path: string;
  readonly rows: number;
}

export interface Result {
  readonly outputs?: readonly (readonly WrittenFile[])[];
  /** `refused` means that the plan asked for what Spark cannot do. */
  readonly failure?: { readonly message: string; readonly refused: boolean };
}

/** Always with a scheme: on a Hadoop cluster a bare path would mean HDFS. */
function withScheme(address: string): string {
  return address.startsWith('s3://') ? address.replace('s3', 's3a') : `file://${address}`;
}

export function sparkAddress(lake: Lake, key: string): string {
  return withScheme(lake.address(key));
}

export function planOf(work: Work, lake: Lake, workspace: string): Plan {
  return { version: PLAN_VERSION, lake: withScheme(lake.location), workspace, ...work };
}

/** The event that a line of the driver's output reports, if it is one. */
export function eventIn(line: string): StageEvent | undefined {
  if (!line.startsWith(EVENT_MARK)) return undefined;
  try {
    return JSON.parse(line.slice(EVENT_MARK.length)) as StageEvent;
  } catch {
    // The JVM wrote into the middle of it.
    return undefined;
  }
}

/** The workspace of the application with this name. */
export function workspaceOf(name: string): string {
  return `spark/${name}`;
}

/** All that a plan's application may write to. */
export function prefixesOf({ workspace, outputs }: Plan): string[] {
  return [workspace, ...outputs.map(({ prefix }) => prefix)];
}
