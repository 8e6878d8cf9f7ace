import { setTimeout as sleep } from 'node:timers/promises';

/** Makes the call with this number. */
export type Send = (index: number) => Promise<Buffer>;

/** Calls a second, with `callers` that each wait for one answer before they ask again. */
export async function rateOf(send: Send, callers: number, seconds: number): Promise<number> {
  const start = performance.now();
  let calls = 0;
  const keepCalling = async (): Promise<void> => {
    while (performance.now() - start < seconds * 1000) await send(calls++);
  };
  await Promise.all(Array.from({ length: callers }, keepCalling));
  return (calls * 1000) / (performance.now() - start);
}

export interface Latency {
  readonly p50_ms: number;
  readonly p99_ms: number;
  readonly max_ms: number;
}

/** Calls at a fixed rate, whatever the server does. Each is timed from when it was due, so a stall counts in full. */
export async function latencyOf(send: Send, perSecond: number, seconds: number): Promise<Latency> {
  const start = performance.now();
  const calls: Promise<number>[] = [];
  for (let index = 0; index < perSecond * seconds; index++) {
    const due = start + (index * 1000) / perSecond;
    while (performance.now() < due) await sleep(1);
    calls.push(send(index).then(() => performance.now() - due));
  }
  const times = Float64Array.from(await Promise.all(calls)).sort();
  const at = (share: number): number => times[Math.ceil(share * times.length) - 1]!;
  return { p50_ms: at(0.5), p99_ms: at(0.99), max_ms: at(1) };
}
