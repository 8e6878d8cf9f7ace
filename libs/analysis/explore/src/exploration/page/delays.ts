import { chartCard, type Column, type Content, grid, type Section, tableCard } from '@tarmac/reports';
import { capitalised, count, sum } from '@tarmac/reports/display';
import type { Cause, DelayedFlight, Exploration, Group } from '../exploration';
import { barsCard, barsOf, busiestCard, columnsCard, groupColumns, groupTable } from './groups';

function datesCard(dates: readonly Group[]): Content {
  const { value, bars } = barsOf(dates);
  const series = [{ name: value.label, points: bars.map((bar) => [bar.label, bar.value] as const) }];
  const y = { ...value, domain: [0, Math.max(...bars.map((bar) => bar.value)) || 1] as const };
  return (
    dates.length > 1 &&
    chartCard(
      'Day by day',
      '',
      { kind: 'lines', x: { label: 'Flight date', format: 'date' }, y, series },
      groupTable('Date', dates),
    )
  );
}

export function whenSection({ delay_by: by }: Exploration): Section {
  return {
    title: 'When',
    body: [
      datesCard(by.date),
      grid(
        columnsCard('Hour', 'The local hour of the scheduled departure.', by.hour),
        columnsCard('Weekday', '', by.weekday),
        columnsCard('Day of the month', '', by.day),
        columnsCard('Month', '', by.month),
      ),
    ],
  };
}

function causesCard(causes: readonly Cause[]): Content {
  const total = sum(causes.map(({ minutes }) => minutes));
  const bars = causes.map(({ cause, minutes }) => ({ label: capitalised(cause), value: minutes / total }));
  const hint = `Of ${count(total)} minutes for which carriers named a cause.`;
  return (
    total > 0 &&
    chartCard('By cause', hint, { kind: 'bars', value: { label: 'Share of minutes', format: 'percent' }, bars })
  );
}

export function whereSection({ delay_by: by, causes }: Exploration): Section {
  return {
    title: 'Who, where and why',
    body: grid(
      busiestCard('Carrier', by.carrier),
      busiestCard('Route', by.route),
      busiestCard('Origin', by.origin),
      busiestCard('Destination', by.dest),
      barsCard('Distance', 'In miles.', by.distance),
      causesCard(causes),
    ),
  };
}

const FLIGHT_COLUMNS: Column<DelayedFlight>[] = [
  { title: 'Flight', cell: ({ carrier, flight_number }) => [carrier, flight_number].join(' ').trim() || '–' },
  { title: 'Date', cell: ({ flight_date }) => flight_date, text: true },
  { title: 'Route', cell: ({ origin, dest }) => `${origin}-${dest}`, text: true },
  { title: 'Minutes', cell: ({ delay_min }) => count(delay_min) },
];

export function topSection({ top }: Exploration): Section {
  const ranking = (title: string, name: string, groups: readonly Group[], hint = ''): Content =>
    groups.length > 0 && tableCard(title, hint, groupColumns(name), groups);
  const floor = `Of those with ${count(top.min_flights)} or more flights.`;
  return {
    title: 'Top ten',
    body: grid(
      top.most_delayed_flights.length > 0 &&
        tableCard('Most delayed flights', '', FLIGHT_COLUMNS, top.most_delayed_flights),
      ranking('Busiest routes', 'Route', top.busiest_routes),
      ranking('Carriers by mean delay', 'Carrier', top.carriers_by_delay, floor),
      ranking('Origins by mean delay', 'Origin', top.origins_by_delay, floor),
      ranking('Days of the month by late flights', 'Day', top.days_by_late),
      ranking('Months by late flights', 'Month', top.months_by_late),
      ranking('Weekdays by late flights', 'Weekday', top.weekdays_by_late),
    ),
  };
}
