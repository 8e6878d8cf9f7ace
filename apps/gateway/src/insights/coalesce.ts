/** Callers who come while heavy work is under way share its result, and do not start it again. */
export function coalesce<T>(work: () => Promise<T>): () => Promise<T> {
  let underWay: Promise<T> | undefined;
  return () => (underWay ??= work().finally(() => (underWay = undefined)));
}
