import { chartCard, type Column, type Content, folded, table } from '@tarmac/reports';
import { type BarChart, count, decimal, percent } from '@tarmac/reports/display';
import type { Group } from '../exploration';

const DRAWN_BARS = 15;
const LISTED_GROUPS = 400;

export function groupColumns(name: string): Column<Group>[] {
  return [
    { title: name, cell: ({ key }) => key },
    { title: 'Flights', cell: ({ flights }) => count(flights) },
    { title: 'Late', cell: ({ late }) => count(late) },
    { title: 'Share', cell: ({ late_share }) => percent(late_share) },
    { title: 'Mean (min)', cell: ({ mean_delay_min }) => decimal(mean_delay_min, 1) },
  ];
}

export function groupTable(name: string, groups: readonly Group[]): Content {
  const cancelled: Column<Group> = { title: 'Cancelled', cell: (group) => count(group.cancelled) };
  const summary =
    groups.length > LISTED_GROUPS ? `The first ${LISTED_GROUPS} of ${count(groups.length)}, as a table` : 'As a table';
  return folded(summary, table(`Delay by ${name}`, [...groupColumns(name), cancelled], groups.slice(0, LISTED_GROUPS)));
}

/** The share of late flights, or the count of flights where the data has no delays. */
export function barsOf(groups: readonly Group[]): Omit<BarChart, 'kind'> {
  const timed = groups.filter(({ late_share }) => late_share !== null);
  return timed.length > 0
    ? {
        value: { label: 'Late', format: 'percent' },
        bars: timed.map(({ key, late_share }) => ({ label: key, value: late_share! })),
      }
    : { value: { label: 'Flights' }, bars: groups.map(({ key, flights }) => ({ label: key, value: flights })) };
}

export function columnsCard(name: string, hint: string, groups: readonly Group[]): Content {
  const title = `By ${name.toLowerCase()}`;
  return (
    groups.length > 1 &&
    chartCard(title, hint, { kind: 'columns', label: name, ...barsOf(groups) }, groupTable(name, groups))
  );
}

export function barsCard(name: string, hint: string, groups: readonly Group[]): Content {
  const bars = barsOf(groups.slice(0, DRAWN_BARS));
  return (
    groups.length > 0 &&
    chartCard(`By ${name.toLowerCase()}`, hint, { kind: 'bars', ...bars }, groupTable(name, groups))
  );
}

export function busiestCard(name: string, groups: readonly Group[]): Content {
  const hint = groups.length > DRAWN_BARS ? `The ${DRAWN_BARS} busiest of ${count(groups.length)}.` : 'Busiest first.';
  return barsCard(
    name,
    hint,
    groups.toSorted((a, b) => b.flights - a.flights),
  );
}
