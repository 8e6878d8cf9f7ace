import { setTimeout as sleep } from 'node:timers/promises';

/** Asks until the answer is truthy, and gives it. A throw counts as "not yet". */
export async function until<T>(what: string, ask: () => T | Promise<T>, deadlineMs = 150_000): Promise<NonNullable<T>> {
  const deadline = Date.now() + deadlineMs;
  let cause: unknown;
  while (Date.now() < deadline) {
    try {
      const answer = await ask();
      if (answer) return answer;
    } catch (error) {
      cause = error;
    }
    await sleep(100);
  }
  throw new Error(`Gave up waiting for ${what}.`, { cause });
}
