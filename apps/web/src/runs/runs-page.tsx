import type { JSX } from 'preact';
import type { Run, RunList } from '@tarmac/contracts';
import { count } from '@tarmac/reports/display';
import { api } from '../api/client';
import { Card, Page } from '../parts/layout';
import { Empty, Loaded } from '../parts/states';
import { type Column, Table } from '../parts/table';
import { linkTo, type Query } from '../shell/address';
import { momentText } from '../shell/clocks';
import { useLoading } from '../shell/loading';
import { Models } from './models';
import { RunProgress, StateBadge } from './run-progress';
import { StartForm } from './start-form';

const REFRESH_MS = 5000;

function durationText({ started_utc, finished_utc }: Run): string {
  if (!started_utc || !finished_utc) return '–';
  const seconds = (Date.parse(finished_utc) - Date.parse(started_utc)) / 1000;
  return seconds < 120 ? `${count(seconds)} s` : `${count(seconds / 60)} min`;
}

const RUN_COLUMNS: Column<Run>[] = [
  {
    title: 'Run',
    cell: ({ id }) => (
      <a href={linkTo('runs', { run: id })} onClick={() => scrollTo(0, 0)}>
        <code>{id}</code>
      </a>
    ),
  },
  { title: 'Kind', cell: ({ kind }) => kind, text: true },
  { title: 'Started', cell: ({ created_utc }) => momentText(created_utc), text: true, minor: true },
  { title: 'Took', cell: durationText, minor: true },
  { title: 'State', cell: (run) => <StateBadge {...run} /> },
];

function History({ runs }: RunList): JSX.Element {
  if (runs.length === 0) return <Empty title="No runs yet">Those of the command line will show here too.</Empty>;
  return (
    <Card title="Latest runs">
      <Table name="Runs" columns={RUN_COLUMNS} rows={runs} />
    </Card>
  );
}

export function RunsPage({ query: { run } }: { query: Query }): JSX.Element {
  const recipes = useLoading(() => api.runs.listRecipes({}));
  const lists = useLoading(() => Promise.all([api.models.listModels({}), api.runs.listRuns({})]), '', REFRESH_MS);
  return (
    <Page title="Runs and models">
      <Loaded from={recipes} what="the recipes">
        {(list) => <StartForm recipes={list.recipes} />}
      </Loaded>
      {run && <RunProgress key={run} id={run} onChange={lists.reload} />}
      <Loaded from={lists} what="the runs and models">
        {([{ models }, { runs }]) => (
          <>
            <Models models={models} onChange={lists.reload} />
            <History runs={runs} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
