import { type EventEmitter, once } from 'node:events';
import type { Writable } from 'node:stream';
import { TarmacError } from '@tarmac/core';

export const CALLER_LEFT = new TarmacError('cancelled', 'The caller has left.');

/** Aborted when the peer emits `event`, or when `stopping` is. Unlike `AbortSignal.any`, it leaves nothing behind. */
export function signalOf(peer: EventEmitter, event: string, stopping: AbortSignal): AbortSignal {
  const controller = new AbortController();
  const stop = (): void => controller.abort(stopping.reason);
  if (stopping.aborted) stop();
  stopping.addEventListener('abort', stop, { signal: controller.signal });
  peer.once(event, () => controller.abort(CALLER_LEFT));
  return controller.signal;
}

/** Waits for a slow reader, so that its answers do not pile up in memory. */
export async function writeTo(stream: Writable, chunk: unknown, signal: AbortSignal): Promise<void> {
  if (!stream.write(chunk)) await once(stream, 'drain', { signal });
}

/** Stops waiting for a silent caller's next message as soon as the signal is aborted. */
export async function* untilAborted<T>(messages: AsyncIterator<T>, signal: AbortSignal): AsyncIterable<T> {
  let interrupt = (_reason: unknown): void => undefined;
  const onAbort = (): void => interrupt(signal.reason);
  signal.addEventListener('abort', onAbort);
  try {
    for (;;) {
      signal.throwIfAborted();
      const next = await new Promise<IteratorResult<T>>((resolve, reject) => {
        interrupt = reject;
        messages.next().then(resolve, () => reject(CALLER_LEFT));
      });
      signal.throwIfAborted();
      if (next.done) return;
      yield next.value;
    }
  } finally {
    signal.removeEventListener('abort', onAbort);
    messages.return?.().catch(() => undefined);
  }
}
