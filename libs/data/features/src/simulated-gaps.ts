import { HOUR } from './group';
import { LEG_NUMBERS, LEG_TEXTS } from './legs';
import type { Moment } from './settings';

/** Days by which a flight's history ends early. BTS is four to ten weeks late. */
const HISTORY_LAGS = [0, 0, 0, 7, 21, 35, 49, 63];

/** The flights of so many minutes share one kind of gap. */
const EPISODE = 12 * HOUR;

/** The seed of a join's simulated gaps, if it has them. */
function seedOf(moment: Moment | undefined): number | undefined {
  return moment?.kind === 'spread' && moment.gaps ? (moment.seed ?? 0) : undefined;
}

export function longestHistoryLag(moment: Moment | undefined): number {
  return seedOf(moment) === undefined ? 0 : Math.max(...HISTORY_LAGS);
}

/** A formula for the days by which a flight's history ends early. */
export function historyLag(moment: Moment): string {
  const draw = `(dep_at % 1021 + dep_clock + ${seedOf(moment) ?? 0}) % ${HISTORY_LAGS.length}`;
  return `CASE ${HISTORY_LAGS.map((days, place) => `WHEN ${draw} = ${place} THEN ${days}`).join(' ')} END`;
}

/** Whether a leg's status is heard of, in SQL that draws alike on every engine. */
function heard(seed: number): string {
  const episode = `CAST(floor((dep_at + ${250 * seed}) / ${EPISODE}) AS INTEGER)`;
  const draw = (number: string): string => `((${number}) % 1009 + 1) * ((${episode} * 37 + ${seed}) % 499 + 500) % 101`;
  const of = (text: string): string =>
    draw([1, 2, 3].map((place) => `ascii(substr(${text}, ${place}, 1)) * ${31 ** (place - 1)}`).join(' + '));
  const flight = draw('dep_at % 1013 * 7 + abs(coalesce(flight_number, 0)) % 1019');
  const kinds = [
    `${of('carrier')} < 15`,
    `least(${of('origin')}, ${of('dest')}) < 6`,
    `${flight} >= 20`,
    'false',
    `${of('carrier')} < 60`,
    `least(${of('origin')}, ${of('dest')}) < 25`,
    `${flight} >= 5 + ${episode} % 6 * 9`,
  ];
  const cases = kinds.map((kind, place) => `WHEN ${place} THEN ${kind}`).join(' ');
  return `CASE (${episode} + ${3 * seed}) % ${kinds.length} ${cases} END`;
}

const STATUS: readonly string[] = ['out_at', 'in_at', 'dep_late', 'arr_late', 'called_off'];

/**
 * How a join for training hides status as real feeds do: all but some carriers' or some airports', a share at random,
 * or all of it. `column` is added to the legs, and `shown` selects what is left of them. The history stays whole.
 */
export function gapsOf(moment: Moment | undefined): { readonly column: string; readonly shown: string } | undefined {
  const seed = seedOf(moment);
  if (seed === undefined) return undefined;
  const shown = [...LEG_TEXTS, ...LEG_NUMBERS].map((name) =>
    STATUS.includes(name) ? `CASE WHEN heard THEN ${name} END AS ${name}` : name,
  );
  return { column: `${heard(seed)} AS heard`, shown: shown.join(', ') };
}
