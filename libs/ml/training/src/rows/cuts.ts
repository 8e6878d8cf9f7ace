import { TarmacError } from '@tarmac/core';
import type { Part } from '@tarmac/models';
import type { Training } from '../training';
import { draw, drawnWithin } from './draw';
import { allOf } from './filters';

export interface Split {
  /** For each part, SQL that is true of its rows and of no others. */
  readonly parts: Readonly<Record<Part, string>>;
  /** A day had to be cut in two. */
  readonly withinDay: boolean;
}

interface Day {
  readonly date: string;
  readonly rows: number;
}

/** SQL for the rows on either side of a point in time. */
interface Cut {
  readonly before: string;
  readonly after: string;
  readonly withinDay?: boolean;
}

const NO_CUT: Cut = { before: 'true', after: 'false' };

function cutAt(value: string, point: string): Cut {
  return { before: `${value} < ${point}`, after: `${value} >= ${point}` };
}

function cutOnDate(days: readonly Day[], date: string, key: string): Cut {
  const [first, last] = [days[0]!.date, days.at(-1)!.date];
  if (first < date && date <= last) return cutAt('flight_date', `DATE '${date}'`);
  const fix = first < last ? `Choose a date after ${first} and no later than ${last}` : 'Ingest more days';
  throw new TarmacError(
    'invalid_input',
    `${date} leaves no flights ${date > last ? 'from then on' : 'before it to train on'}.`,
    {
      place: `key ${key}`,
      fix: `The usable flights run from ${first} to ${last}. ${fix}, or leave the key out.`,
    },
  );
}

/** The day from which about a share of the rows lie, unless whole days come nowhere near that share. */
function dayFor(days: readonly Day[], share: number): string | undefined {
  const total = days.reduce((sum, { rows }) => sum + rows, 0);
  let before = 0;
  const [nearest] = days
    .map(({ date, rows }) => ({ date, after: 1 - ((before += rows) - rows) / total }))
    .filter(({ after }) => after < Math.max(0.7, (1 + share) / 2) && after > share / 10)
    .sort((a, b) => Math.abs(a.after - share) - Math.abs(b.after - share));
  return nearest?.date;
}

/** Parts the last of some rows from the others. */
async function cutInTime(training: Training, where: string, part: 'test' | 'validation'): Promise<Cut> {
  const { session, recipe } = training;
  const [date, share] = [recipe.split[`${part}_from`], recipe.split[`${part}_share`]];
  const days = await session.all<Day>(
    `SELECT flight_date AS date, count(*) AS rows FROM examples WHERE ${where} GROUP BY 1 ORDER BY 1`,
  );
  if (days.length === 0 || (!date && share === 0)) return NO_CUT;
  const day = date ?? dayFor(days, share);
  if (day) return cutOnDate(days, day, `split.${part}_from`);
  const { point } = await session.one<{ point: number }>(
    `SELECT quantile_disc(departure_at, ${1 - share}) AS point FROM examples WHERE ${where}`,
  );
  return { ...cutAt('departure_at', String(point)), withinDay: true };
}

function cutAtRandom({ recipe }: Training, share: number): Cut {
  const after = drawnWithin(draw(recipe, 'split'), share);
  return { before: `NOT ${after}`, after };
}

/** Plans the split of the rows of `where`. */
export async function planSplit(training: Training, where: string): Promise<Split> {
  const { method, test_share: tested, validation_share: validated } = training.recipe.split;
  const inTime = method === 'time';
  const test = inTime ? await cutInTime(training, where, 'test') : cutAtRandom(training, tested);
  const validation = inTime
    ? await cutInTime(training, allOf([where, test.before]), 'validation')
    : cutAtRandom(training, tested + (1 - tested) * validated);
  return {
    parts: {
      train: allOf([test.before, validation.before]),
      validation: allOf([test.before, validation.after]),
      test: test.after,
    },
    withinDay: Boolean(test.withinDay ?? validation.withinDay),
  };
}
