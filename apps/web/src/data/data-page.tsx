import type { JSX } from 'preact';
import type { Coverage, MonthCoverage, Rejects } from '@tarmac/contracts';
import { count, counted, sum } from '@tarmac/reports/display';
import { api } from '../api/client';
import { Card, Figures, Page } from '../parts/layout';
import { Empty, Loaded } from '../parts/states';
import { type Column, Table } from '../parts/table';
import { RunProgress } from '../runs/run-progress';
import { goTo, linkTo, type Query } from '../shell/address';
import { useLoading } from '../shell/loading';
import { UndoIngest } from './undo';
import { Uploader } from './uploader';

const MONTH_COLUMNS: Column<MonthCoverage>[] = [
  { title: 'Month', cell: ({ month }) => month },
  { title: 'Flights', cell: ({ flights }) => count(flights) },
  { title: 'Weather reports', cell: ({ weather_reports }) => count(weather_reports) },
];

const REJECT_COLUMNS: Column<Rejects>[] = [
  { title: 'Reason', cell: ({ reason }) => reason },
  { title: 'File', cell: ({ file }) => <span class="wrap">{file}</span>, text: true },
  { title: 'Rows', cell: ({ rows }) => count(rows) },
  { title: 'First line', cell: ({ first_line }) => count(first_line) },
];

function LakeCoverage({ months, airports, airports_with_weather, rejected_rows, rejects }: Coverage): JSX.Element {
  if (months.length === 0 && rejected_rows === 0)
    return <Empty title="The lake is empty">Drop a month of flights above, and its weather if you have it.</Empty>;
  const flights = sum(months.map((month) => month.flights));
  return (
    <>
      <Figures
        list={[
          {
            label: 'Flights',
            value: count(flights),
            note: `in ${counted(months.filter((month) => month.flights > 0).length, 'month')}`,
          },
          { label: 'Weather reports', value: count(sum(months.map((month) => month.weather_reports))) },
          { label: 'Airports', value: count(airports), note: `${count(airports_with_weather)} with weather` },
          { label: 'Rejected rows', value: count(rejected_rows) },
        ]}
      />
      {flights > 0 && (
        <div class="choices">
          <a class="button" href={linkTo('exploration')}>
            Open the exploration report
          </a>
          <a class="button quiet" href={linkTo('runs')}>
            Train a model
          </a>
        </div>
      )}
      <div class="grid">
        <Card title="Coverage" hint="The latest month first.">
          <Table name="Months" columns={MONTH_COLUMNS} rows={months.toReversed()} />
        </Card>
        <Card
          title="Rejects"
          hint={
            rejected_rows ? 'Input rows that were left out, the commonest reasons first.' : 'No input row was left out.'
          }
        >
          {rejected_rows > 0 && <Table name="Rejects" columns={REJECT_COLUMNS} rows={rejects} />}
        </Card>
      </div>
    </>
  );
}

export function DataPage({ query: { run } }: { query: Query }): JSX.Element {
  const coverage = useLoading(() => api.insights.getCoverage({}));
  const last = useLoading(() => api.ingests.getLastIngest({}));
  const reload = (): void => [coverage, last].forEach((each) => each.reload());
  return (
    <Page title="Data">
      <Uploader onStart={({ id }) => goTo('data', { run: id })} />
      {run && <RunProgress key={run} id={run} onChange={reload} />}
      <Loaded from={coverage} what="the coverage">
        {(found) => <LakeCoverage {...found} />}
      </Loaded>
      {last.data && <UndoIngest key={run} last={last.data} onUndone={reload} />}
    </Page>
  );
}
