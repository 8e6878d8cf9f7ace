import { setTimeout as sleep } from 'node:timers/promises';
import { DAY, HOUR } from '../generator/time';
import { type Latency, latencyOf, type Send } from '../serving/load';
import { type Feed, type News, newsOf, queryOf } from './feed';
import { Server } from './server';

export const [PUSH_SIZE, PUSHES_A_SECOND, ANSWERS_A_SECOND] = [30, 2, 200];
const [BULK_SIZE, TIMED_PUSHES] = [5000, 60];
/** Pushes are timed at this minute of the day, in UTC, which is the afternoon in the US. */
export const AFTERNOON = 20 * HOUR;

export interface Start {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly peakBytes: number;
}

export interface Afternoon {
  readonly push: { readonly medianMs: number; readonly cpuMs: number };
  readonly idle: Latency;
  readonly duringPushes: Latency;
  readonly atMidnight: Latency;
}

function inBatches(news: readonly News[], size: number): News[][] {
  return Array.from({ length: Math.ceil(news.length / size) }, (_, n) => news.slice(n * size, (n + 1) * size));
}

export async function pushAll(server: Server, news: readonly News[]): Promise<void> {
  for (const batch of inBatches(news, BULK_SIZE)) await server.pushing([batch])(0);
}

/** Until it has given its first answer as of now. */
export async function timeStart(lake: string, feed: Feed, at: number): Promise<[Server, Start]> {
  const flight = queryOf(feed.flights(Math.floor(at / DAY) + 1)[0]!);
  const started = performance.now();
  const server = await Server.start(lake, at);
  await server.asking([flight])(0);
  const seconds = (performance.now() - started) / 1000;
  return [server, { seconds, cpuSeconds: await server.cpuSeconds(), peakBytes: server.peakBytes() }];
}

/** A push returns once answers reflect it. */
async function timePushes(server: Server, push: Send): Promise<Afternoon['push']> {
  const [times, cpuBefore] = [new Float64Array(TIMED_PUSHES), await server.cpuSeconds()];
  for (let index = 0; index < TIMED_PUSHES; index++) {
    const started = performance.now();
    await push(index);
    times[index] = performance.now() - started;
  }
  const cpuMs = (1000 * ((await server.cpuSeconds()) - cpuBefore)) / TIMED_PUSHES;
  return { medianMs: times.sort()[TIMED_PUSHES >> 1]!, cpuMs };
}

/** Pushes a day as a feed would, and times it in the afternoon and across the midnight that follows. */
export async function timeDay(server: Server, feed: Feed, day: number, seconds: number): Promise<Afternoon> {
  const [now, flights, tomorrow] = [day * DAY + AFTERNOON, feed.flights(day), feed.flights(day + 1)];
  const schedule = tomorrow.map((flight) => newsOf(flight)[0]!);
  const news = [...flights.flatMap(newsOf), ...feed.reports(day), ...schedule].sort((a, b) => a.at - b.at || 0);
  const past = news.filter(({ at }) => at <= now);
  const batches = inBatches(past.splice(-PUSH_SIZE * (TIMED_PUSHES + PUSHES_A_SECOND * seconds)), PUSH_SIZE);
  const coming = [...flights, ...tomorrow].filter(({ scheduled }) => scheduled > now + 4 * HOUR).slice(0, 2000);
  const ask = server.asking(coming.map(queryOf));
  await server.setClock(now - 2);
  await pushAll(server, past);
  await server.setClock(now);
  await latencyOf(ask, ANSWERS_A_SECOND, 2);
  await server.idle();

  const push = await timePushes(server, server.pushing(batches.slice(0, TIMED_PUSHES)));
  const idle = await latencyOf(ask, ANSWERS_A_SECOND, seconds);
  const [duringPushes] = await Promise.all([
    latencyOf(ask, ANSWERS_A_SECOND, seconds),
    latencyOf(server.pushing(batches.slice(TIMED_PUSHES)), PUSHES_A_SECOND, seconds),
  ]);
  const midnight = sleep(500).then(() => server.setClock((day + 1) * DAY));
  await server.setClock((day + 1) * DAY - 1);
  const [atMidnight] = await Promise.all([latencyOf(ask, ANSWERS_A_SECOND, seconds), midnight]);
  await pushAll(
    server,
    news.filter(({ at }) => at > now),
  );
  return { push, idle, duringPushes, atMidnight };
}
