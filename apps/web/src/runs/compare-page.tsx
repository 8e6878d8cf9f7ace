import type { JSX } from 'preact';
import type { ModelComparison } from '@tarmac/contracts';
import { count, keysOf, measure, metricInfo, settingText } from '@tarmac/reports/display';
import { api } from '../api/client';
import { numberAt } from '../api/struct';
import { Card, Page } from '../parts/layout';
import { Plot } from '../parts/plot';
import { Loaded } from '../parts/states';
import { type Column, Table } from '../parts/table';
import { linkTo, type Query } from '../shell/address';
import { useLoading } from '../shell/loading';

/** A name, and a cell for each model. */
type Row = readonly string[];

function Comparison({ metric, models, cautions }: ModelComparison): JSX.Element {
  const columnsFor = (title: string): Column<Row>[] =>
    [title, ...models.map(({ model_id }) => model_id)].map((heading, at) => ({
      title: heading,
      cell: (row) => row[at],
    }));
  const scores = keysOf(models.map(({ metrics }) => metrics ?? {})).map((name) => [
    metricInfo(name).label,
    ...models.map(({ metrics }) => measure(numberAt(metrics, name))),
  ]);
  const differences = keysOf(models.map(({ settings }) => settings ?? {})).map((key) => [
    key,
    ...models.map(({ settings }) => settingText(settings?.[key])),
  ]);
  const testRows = ['Test flights', ...models.map(({ test_rows }) => count(test_rows))];
  const { label, meaning } = metricInfo(metric);
  const bars = models.flatMap(({ model_id, metrics }) => {
    const value = numberAt(metrics, metric);
    return value === undefined ? [] : { label: model_id, value };
  });
  return (
    <>
      {cautions.map((caution) => (
        <p class="notice warning">{caution}</p>
      ))}
      <Card title={label} hint={meaning}>
        <Plot name={label} chart={{ kind: 'bars', value: { label }, bars }} />
      </Card>
      <Card title="How they differ">
        <Table name="Differences" columns={columnsFor('Setting')} rows={[...differences, testRows]} />
      </Card>
      <Card title="Scores on the test days">
        <Table name="Scores" columns={columnsFor('Metric')} rows={scores} />
      </Card>
    </>
  );
}

export function ComparePage({ query: { ids = '' } }: { query: Query }): JSX.Element {
  const loading = useLoading(() => api.models.compareModels({ ids: ids.split(',') }), ids);
  return (
    <Page title="Compare models" lede={<a href={linkTo('runs')}>← All runs and models</a>}>
      <Loaded from={loading} what="the models">
        {(comparison) => <Comparison {...comparison} />}
      </Loaded>
    </Page>
  );
}
