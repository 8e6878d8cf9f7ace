import { type StageContext, withEmbeddedContext } from '@tarmac/engine';
import { openLake } from '@tarmac/lake';
import type { CommandContext } from '../backend';

export interface LocalOptions extends CommandContext {
  /** The lake's folder or S3 address. */
  readonly location: string;
  readonly memoryBytes?: number;
}

/** Does some work with the lake and the embedded engine open. */
export async function withStageContext<T>(
  { location, ...options }: LocalOptions,
  work: (context: StageContext) => Promise<T>,
): Promise<T> {
  return withEmbeddedContext(await openLake(location), options, work);
}
