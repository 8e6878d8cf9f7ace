import { TarmacError } from '@tarmac/core';
import { dateOf, dayOf } from '@tarmac/features';

/** A date that has outcomes, and how many flights it has to ask about. */
export interface Day {
  readonly date: string;
  readonly flights: number;
}

export interface Fold {
  /** The history, and so the training, has only the flights before this date. */
  readonly cut: string;
  /** The feed starts on this date, in time for the first question. */
  readonly feedFrom: string;
  readonly days: readonly Day[];
}

export interface FoldSettings {
  readonly folds: number | undefined;
  readonly lagDays: number;
  readonly leadMinutes: number;
  readonly testFrom: string | null;
}

const USUAL_FOLDS = 4;

/** Hardly a flight leaves in the first four hours of its date, so a lead up to that asks nothing the day before. */
const QUIET_MINUTES = 240;

function tooFewDays(reason: string, days: readonly Day[], fix: string): TarmacError {
  const span = `The lake has outcomes from ${days[0]!.date} to ${days.at(-1)!.date}.`;
  return new TarmacError('invalid_input', `${reason} ${span}`, { fix });
}

/** The days from `split.test_from`, or else the later half of those that have some history. */
function testDays(days: readonly Day[], gap: number, { folds = 1, testFrom }: FoldSettings): readonly Day[] {
  const earliest = dateOf(dayOf(days[0]!.date) + gap + 1);
  const possible = days.filter(({ date }) => date >= earliest);
  if (possible.length === 0) {
    const reason = `No test day has a day to train on ${gap ? `over ${gap} days ` : ''}before it.`;
    throw tooFewDays(reason, days, `Ingest more days${gap ? ', or shorten --lag or --lead' : ''}.`);
  }
  if (!testFrom) return possible.slice(-Math.max(folds, Math.ceil(possible.length / 2)));
  if (testFrom >= earliest && testFrom <= days.at(-1)!.date) return possible.filter(({ date }) => date >= testFrom);
  const reason = `split.test_from=${testFrom} leaves no days to ${testFrom < earliest ? 'train' : 'test'} on.`;
  throw tooFewDays(reason, days, `Choose a date from ${earliest} to ${days.at(-1)!.date}.`);
}

/** Cuts the test days into runs of about equal length. Each has all the history that was known before it. */
export function planFolds(days: readonly Day[], settings: FoldSettings): Fold[] {
  const leadDays = Math.max(0, Math.ceil((settings.leadMinutes - QUIET_MINUTES) / 1440));
  const gap = Math.max(settings.lagDays, leadDays);
  const tested = testDays(days, gap, settings);
  const count = settings.folds ?? Math.min(USUAL_FOLDS, tested.length);
  if (count > tested.length) {
    const reason = `${count} folds need a test day each, and there can be only ${tested.length}.`;
    throw tooFewDays(reason, days, `Give --folds ${tested.length} or fewer.`);
  }
  const startOf = (fold: number): number => Math.round((fold * tested.length) / count);
  return Array.from({ length: count }, (_, fold) => {
    const own = tested.slice(startOf(fold), startOf(fold + 1));
    const first = dayOf(own[0]!.date);
    return { cut: dateOf(first - gap), feedFrom: dateOf(first - leadDays), days: own };
  });
}

export function datesOf(days: readonly Day[]): [first: string, last: string] {
  return [days[0]!.date, days.at(-1)!.date];
}

/** SQL for the flights of a run of days. */
export function onDays(days: readonly Day[]): string {
  const [first, last] = datesOf(days);
  return `flight_date BETWEEN DATE '${first}' AND DATE '${last}'`;
}

/** The questions of a batch are all in memory at once. */
const BATCH_FLIGHTS = 150_000;

export function batchesOf({ days }: Fold): Day[][] {
  const batches: Day[][] = [];
  let flights = Infinity;
  for (const day of days) {
    if ((flights += day.flights) > BATCH_FLIGHTS) {
      batches.push([]);
      flights = day.flights;
    }
    batches.at(-1)!.push(day);
  }
  return batches;
}
