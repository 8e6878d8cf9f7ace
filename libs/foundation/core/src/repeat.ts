import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Does `work` again and again, with a pause before each round, so that no two rounds overlap. The function that it
 * gives stops that, and waits for the round under way.
 */
export function repeat(
  pauseMs: number,
  work: () => Promise<unknown>,
  onError: (error: unknown) => void,
): () => Promise<void> {
  const stopped = new AbortController();
  const paused = (): Promise<boolean> => sleep(pauseMs, true, { signal: stopped.signal }).catch(() => false);
  const rounds = (async () => {
    while (await paused()) await work().catch(onError);
  })();
  return () => {
    stopped.abort();
    return rounds;
  };
}
