import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';

export { until } from '../../libs/foundation/core/test/until';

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
