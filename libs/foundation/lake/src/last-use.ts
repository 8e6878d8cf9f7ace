import type { Lake } from './lake';

/** An empty object beside a manifest. Its time says when the manifest's files were last wanted. */
export function useKey(manifestKey: string): string {
  return manifestKey.replace(/\.json$/, '.used');
}

/**
 * Keeps `doctor --clean` off a cached output for a day. Call it before reading the manifest. Whoever may only read the
 * lake goes without.
 */
export async function markUsed(lake: Lake, manifestKey: string): Promise<void> {
  await lake.write(useKey(manifestKey), '').catch(() => undefined);
}
