import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { generatedFiles, pathsOf, type Size } from '../generator';
import { planRotations } from '../generator/schedule';
import { DAY, HOUR } from '../generator/time';
import { Feed, recordOf } from '../live/feed';
import * as measures from '../live/measures';
import type { Server } from '../live/server';
import { atMost, count, megabytes, type Result, seconds, type Target } from '../result';
import type { Latency } from '../serving/load';
import { measureTarmac } from '../tarmac';
import { announce, inScratch } from '../workspace';

interface Options extends Size {
  readonly days: number;
  readonly seconds: number;
}

interface Figures {
  readonly starts: readonly [empty: measures.Start, full: measures.Start];
  readonly days: readonly [first: measures.Afternoon, last: measures.Afternoon];
  /** The server's peak memory in each quarter of the days in between. */
  readonly peakBytes: readonly number[];
  readonly flightsInTables: number;
}

/** The days in between are pushed this many at a time. */
const STRIDE = 5;

/** A lake with a month of records. Its model comes from a small airline, since its quality does not matter here. */
async function prepare(
  folder: string,
  size: Size,
): Promise<{ lake: string; feed: Feed; firstDay: number; daily: number }> {
  const [lake, small] = [join(folder, 'lake'), join(folder, 'small')];
  announce('Generating, ingesting and training');
  const [month, few] = [await generatedFiles(size), await generatedFiles({ ...size, flights: 10_000 })];
  await Promise.all([
    measureTarmac(['ingest', ...pathsOf(month)], lake),
    measureTarmac(['run', ...pathsOf(few), '--recipe', 'forecast', '--set', 'model.boosted_trees.trees=30'], small),
  ]);
  for (const part of ['models', 'promotions']) await cp(join(small, part), join(lake, part), { recursive: true });
  const daily = month.flights / month.days;
  const feed = new Feed(planRotations([...month.airports], daily, size.seed), month.airports, size.seed);
  return { lake, feed, firstDay: month.firstDay + month.days, daily };
}

/** Gives the peak memory of each quarter of the days. */
async function pushDays(server: Server, feed: Feed, first: number, end: number): Promise<number[]> {
  const peaks = [0, 0, 0, 0];
  server.peakBytes();
  for (let day = first; day < end; day += STRIDE) {
    const stop = Math.min(end, day + STRIDE);
    announce(`Pushing days ${day - first + 2} to ${stop - first + 1}`);
    await server.setClock(stop * DAY + 7 * HOUR);
    for (let own = day; own < stop; own++)
      await measures.pushAll(server, [...feed.flights(own).map(recordOf), ...feed.reports(own)]);
    const quarter = Math.floor((4 * (day - first)) / (end - first));
    peaks[quarter] = Math.max(peaks[quarter]!, server.peakBytes());
  }
  return peaks.filter(Boolean);
}

async function measure(folder: string, options: Options): Promise<Figures & { daily: number }> {
  const { lake, feed, firstDay, daily } = await prepare(folder, options);
  const lastDay = firstDay + options.days - 1;
  announce('Timing the first day');
  const [server, empty] = await measures.timeStart(lake, feed, firstDay * DAY + measures.AFTERNOON - 2);
  const run = async (): Promise<Pick<Figures, 'days' | 'peakBytes'>> => {
    const first = await measures.timeDay(server, feed, firstDay, options.seconds);
    const peakBytes = await pushDays(server, feed, firstDay + 1, lastDay);
    announce('Timing the last day');
    const last = await measures.timeDay(server, feed, lastDay, options.seconds);
    await server.idle();
    return { days: [first, last], peakBytes };
  };
  const figures = await run().finally(() => server.stop());
  const [restarted, full] = await measures.timeStart(lake, feed, (lastDay + 1) * DAY + 1);
  await restarted.stop();
  const { stdout } = await measureTarmac(['query', 'SELECT count(*) AS n FROM flights'], lake);
  return { ...figures, starts: [empty, full], flightsInTables: (JSON.parse(stdout) as [{ n: number }])[0].n, daily };
}

const ms = (value: number): string => `${value.toFixed(1)} ms`;
const spread = ({ p50_ms, p99_ms }: Latency): string => `${ms(p50_ms)}, ${ms(p99_ms)}`;

function rowsOf({ days, starts }: Figures): string[][] {
  return [
    ['a push shows after, at the median', ...days.map(({ push }) => ms(push.medianMs))],
    ['CPU time of a push', ...days.map(({ push }) => ms(push.cpuMs))],
    ['p50 and p99 of answers, idle', ...days.map(({ idle }) => spread(idle))],
    ['… during pushes', ...days.map(({ duringPushes }) => spread(duringPushes))],
    ['… across midnight UTC', ...days.map(({ atMidnight }) => spread(atMidnight))],
    ['the slowest across midnight', ...days.map(({ atMidnight }) => ms(atMidnight.max_ms))],
    ['start, to the first answer', ...starts.map((start) => seconds(start.seconds))],
    ['… its CPU time', ...starts.map(({ cpuSeconds }) => seconds(cpuSeconds))],
    ['… its peak memory', ...starts.map(({ peakBytes }) => megabytes(peakBytes))],
  ];
}

function targetsOf({ days, starts: [empty, full], peakBytes }: Figures): Target[] {
  const [first, last] = days;
  const worst = (figure: (day: measures.Afternoon) => number): number => Math.max(...days.map(figure));
  return [
    atMost(
      'a push shows within 50 ms at the median',
      worst(({ push }) => push.medianMs),
      50,
      ms,
    ),
    atMost(
      "a push's CPU time on the last day is at most 1.5 times the first's",
      last.push.cpuMs / first.push.cpuMs,
      1.5,
    ),
    atMost(
      'p99 during pushes is at most twice the idle p99',
      worst((day) => day.duringPushes.p99_ms / day.idle.p99_ms),
      2,
    ),
    atMost("a start takes at most twice an empty log's time", full.seconds / empty.seconds, 2),
    atMost('a start stays within 1,000 MB', full.peakBytes, 1e9, megabytes),
    atMost(
      'no answer across midnight takes over 500 ms',
      worst(({ atMidnight }) => atMidnight.max_ms),
      500,
      ms,
    ),
    atMost("the last quarter's peak memory is at most 1.2 times the second's", peakBytes.at(-1)! / peakBytes[1]!, 1.2),
  ];
}

export async function live(options: Options): Promise<Result> {
  const { daily, ...figures } = await inScratch((folder) => measure(folder, options));
  const { PUSH_SIZE, PUSHES_A_SECOND, ANSWERS_A_SECOND } = measures;
  return {
    title: `${options.days} days of ${count(daily)} generated flights, pushed through one server`,
    tables: [{ header: ['', 'first day, or an empty log', 'last day'], rows: rowsOf(figures) }],
    targets: targetsOf(figures),
    notes: [
      `The lake starts with a month of records, and ends with ${count(figures.flightsInTables)} flights in its tables.`,
      `Peak memory in each quarter of the days in between: ${figures.peakBytes.map(megabytes).join(', ')}.`,
      `A timed push has ${PUSH_SIZE} departures, arrivals and reports, in the order in which they happen.`,
      `Answers are asked for ${ANSWERS_A_SECOND} times a second over gRPC, as of now, and pushes come ${PUSHES_A_SECOND} times a second.`,
      `The server's clock is simulated. The days in between come ${STRIDE} at a time once they are over, with one event for each flight and report, so they are loaded and not updated in place.`,
    ],
    figures,
  };
}
