import { toTarmacError } from '@tarmac/core';

/** One start of the runner. */
export interface Application {
  /** The same work of the same run always has the same name. */
  readonly name: string;
  /** Where Spark reads the plan. */
  readonly plan: string;
  /** Takes a line of the driver's output, and says whether it was the runner's own report. */
  readonly hear: (line: string) => boolean;
}

export interface Launcher {
  /** Whether an application outlives this process, so that the next attempt at the run can take it over. */
  readonly adopts: boolean;
  /** Ends when the driver has ended, and throws unless it succeeded. */
  launch(application: Application, signal: AbortSignal): Promise<void>;
}

/** Whether the process is stopping while its run goes on, as opposed to the run being cancelled. */
export function isHandover(signal: AbortSignal): boolean {
  return signal.aborted && toTarmacError(signal.reason).code === 'unavailable';
}
