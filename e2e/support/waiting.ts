import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';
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

const handedOut = new Set<number>();

function isFree(port: number): Promise<boolean> {
  return new Promise((answer) => {
    const server = createServer().on('error', () => answer(false));
    server.listen(port, '127.0.0.1', () => server.close(() => answer(true)));
  });
}

/** A free loopback port below those that outgoing connections take, so that it is still free after a restart. */
export async function freePort(): Promise<number> {
  for (;;) {
    const port = randomInt(10_000, 30_000);
    if (!handedOut.has(port) && handedOut.add(port) && (await isFree(port))) return port;
  }
}
