import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import type { AnswerList } from '@tarmac/contracts';
import { packagePath } from '@tarmac/core';
import { count, type Result, type Target, times } from '../result';
import { Caller, callNamed } from '../serving/caller';
import { type Latency, latencyOf, rateOf, type Send } from '../serving/load';
import { Processes } from '../serving/processes';
import { measureTarmac, TARMAC } from '../tarmac';
import { announce, inScratch } from '../workspace';

interface Options {
  readonly seconds: number;
  readonly recipe: string;
}

interface Figures {
  readonly rate: number;
  readonly emptyRate: number;
  readonly steady: Latency;
  readonly emptySteady: Latency;
  readonly batched: number;
  readonly withReasons: { readonly rate: number; readonly alone: Latency; readonly batched: number };
}

const [CALLERS, STEADY_RATE, BATCH, ROUNDS] = [64, 1000, 2000, 3];
const KEY = randomBytes(16).toString('hex');
const FLIGHTS = `
  SELECT carrier, flight_number, origin, dest, flight_date,
    printf('%02d:%02d', sched_dep_local // 100, sched_dep_local % 100) AS sched_dep_time
  FROM flights WHERE flight_date = '2024-09-08' ORDER BY hash(carrier, flight_number, origin)`;

async function flightsASecond(caller: Caller, flights: object[], reasons: boolean, seconds: number): Promise<number> {
  const [call, size] = [callNamed('predictBatch'), reasons ? BATCH / 10 : BATCH];
  const batches = Array.from({ length: Math.floor(flights.length / size) }, (_, index) => ({
    flights: flights.slice(index * size, (index + 1) * size),
    reasons,
  }));
  const send = caller.sending(call, batches);
  const { answers } = call.response.decode(await send(0)) as AnswerList;
  if (answers.filter(({ prediction }) => prediction?.probability).length !== size)
    throw new Error('A batch was not answered in full.');
  await rateOf(send, 2, seconds / 3);
  return size * (await rateOf(send, 2, seconds));
}

/** The two take turns, so that a change in the machine's load falls on both. */
async function ratesOf(ours: Send, peer: Send, seconds: number): Promise<[number, number]> {
  const round = async (): Promise<[number, number]> => [
    await rateOf(ours, CALLERS, seconds),
    await rateOf(peer, CALLERS, seconds),
  ];
  const rounds: [number, number][] = [];
  await round();
  while (rounds.length < ROUNDS) rounds.push(await round());
  return rounds.sort(([a, b], [c, d]) => a / b - c / d)[ROUNDS >> 1]!;
}

async function figuresOf(caller: Caller, empty: Caller, flights: object[], seconds: number): Promise<Figures> {
  const singles = (to: Caller, reasons: boolean): Send =>
    to.sending(
      callNamed('predict'),
      flights.map((flight) => ({ ...flight, reasons })),
    );
  const [plain, explained, peer] = [singles(caller, false), singles(caller, true), singles(empty, false)];
  await plain(0);
  const [rate, emptyRate] = await ratesOf(plain, peer, seconds);
  return {
    rate,
    emptyRate,
    steady: await latencyOf(plain, STEADY_RATE, seconds * 3),
    emptySteady: await latencyOf(peer, STEADY_RATE, seconds * 3),
    batched: await flightsASecond(caller, flights, false, seconds),
    withReasons: {
      rate: await rateOf(explained, CALLERS, seconds),
      alone: await latencyOf(explained, 50, seconds),
      batched: await flightsASecond(caller, flights, true, seconds),
    },
  };
}

/** Trains on the US week, and gives the flights of its last day. */
async function prepare(lake: string, recipe: string): Promise<object[]> {
  const week = join(process.env['TARMAC_TEST_DATA'] ?? packagePath('../shared/data'), 'us-week-2024-09');
  announce('Training on the US week');
  await measureTarmac(['run', week, '--recipe', recipe, '--set', 'split.test_from=2024-09-07'], lake);
  return JSON.parse((await measureTarmac(['query', FLIGHTS], lake)).stdout) as object[];
}

async function measure(lake: string, processes: Processes, { recipe, seconds }: Options): Promise<Figures[]> {
  const flights = await prepare(lake, recipe);
  const serve = [TARMAC, 'serve', '--lake', lake, '--json', '--http-port', '0', '--grpc-port', '0', '--role'];
  const env = { TARMAC_READ_KEYS: KEY, TARMAC_RATE_LIMIT: '1000000', TARMAC_LOG_LEVEL: 'error' };
  const prediction = await processes.server([...serve, 'prediction'], env);
  const links = { TARMAC_REDIS_URL: await processes.redis(), TARMAC_PREDICTION_ADDRESS: prediction };
  const gateway = await processes.server([...serve, 'gateway'], { ...env, ...links });
  const empty = await processes.server([packagePath('dist/bench/empty-server.js')]);
  const figures: Figures[] = [];
  for (const [name, address] of Object.entries({ 'the prediction role': prediction, 'the gateway': gateway })) {
    announce(`Calling ${name}`);
    const callers = [new Caller(address, KEY), new Caller(empty, KEY)] as const;
    figures.push(await figuresOf(...callers, flights, seconds).finally(() => callers.forEach((each) => each.close())));
  }
  return figures;
}

const whole = (value: number): string => count(Math.round(value));
const spread = ({ p50_ms, p99_ms }: Latency): string => `${p50_ms.toFixed(1)} ms, ${p99_ms.toFixed(1)} ms`;

const ROWS: Readonly<Record<string, (figures: Figures) => string>> = {
  'single calls a second': ({ rate }) => whole(rate),
  '… of the empty handler': ({ emptyRate }) => whole(emptyRate),
  'p50 and p99 at 1,000 a second': ({ steady }) => spread(steady),
  '… of the empty handler ': ({ emptySteady }) => spread(emptySteady),
  'flights a second in batches': ({ batched }) => whole(batched),
  'with reasons: single calls a second': ({ withReasons }) => whole(withReasons.rate),
  'with reasons: p50 and p99 at 50 a second': ({ withReasons }) => spread(withReasons.alone),
  'with reasons: flights a second in batches': ({ withReasons }) => whole(withReasons.batched),
};

function targetsOf({ rate, emptyRate, steady: { p99_ms }, batched }: Figures): Target[] {
  return [
    {
      target: "at least half the empty handler's rate",
      measured: times(rate / emptyRate),
      holds: rate >= emptyRate / 2,
    },
    { target: 'p99 under 10 ms at 1,000 a second', measured: `${p99_ms.toFixed(1)} ms`, holds: p99_ms < 10 },
    { target: '50,000 flights a second in batches', measured: whole(batched), holds: batched >= 50_000 },
  ];
}

export async function serving(options: Options): Promise<Result> {
  const processes = new Processes();
  const figures = await inScratch((lake) => measure(lake, processes, options).finally(() => processes.stop()));
  const rows = Object.entries(ROWS).map(([name, cell]) => [name.trim(), ...figures.map(cell)]);
  return {
    title: `gRPC predictions of ${options.recipe} on the last day of the US week`,
    tables: [{ header: ['', 'direct', 'through a separate gateway'], rows }],
    targets: targetsOf(figures[0]!),
    notes: [
      'The targets are of direct calls, to `tarmac serve` or its prediction role, with an API key and without TLS.',
      'The empty handler is bare grpc-js with the same messages. The callers use bare HTTP/2, on the same cores.',
      `Rates are of ${CALLERS} callers, and the median of ${ROUNDS} rounds. A batch has ${count(BATCH)} flights, or a tenth of that with reasons.`,
      'A latency runs from when the call was due, so it includes the lag of the callers.',
    ],
    figures,
  };
}
