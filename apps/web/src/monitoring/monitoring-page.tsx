import type { JSX } from 'preact';
import type { ModelMonitoring, Monitoring, Tally } from '@tarmac/contracts';
import { capitalised, count, counted, inUnit, measure, scoresIn } from '@tarmac/reports/display';
import { api } from '../api/client';
import { numberAt } from '../api/struct';
import { Card, Figures, Page } from '../parts/layout';
import { Empty, Loaded } from '../parts/states';
import { type Column, Table } from '../parts/table';
import { linkTo, type Query } from '../shell/address';
import { useLoading } from '../shell/loading';
import { LARGE_DRIFT, MonitoringCharts } from './charts';

const REFRESH_MS = 10_000;

function tallyColumns(title: string, unit: string): Column<Tally>[] {
  return [
    { title, cell: ({ key }) => capitalised(key) },
    { title: 'Answers', cell: ({ answers }) => count(answers) },
    { title: 'With outcome', cell: ({ with_outcome }) => count(with_outcome), minor: true },
    { title: 'Predicted', cell: ({ predicted }) => inUnit(predicted, unit) },
    { title: 'Observed', cell: ({ observed }) => inUnit(observed, unit) },
    ...scoresIn(unit).map(([score, title]) => ({ title, cell: (tally: Tally) => measure(tally[score]), minor: true })),
  ];
}

function ModelPerformance({ model, overall }: { model: ModelMonitoring; overall: Tally }): JSX.Element {
  const { unit, connections } = model;
  const onTest = (metric: string): string => `${measure(numberAt(model.test_metrics, metric))} on its test days`;
  const latest = model.by_day.findLast(({ drift }) => drift !== undefined);
  const drift: Column<Tally> = { title: 'Drift', cell: (day) => measure(day.drift), minor: true };
  return (
    <>
      {latest && latest.drift! > LARGE_DRIFT && (
        <p class="notice warning">
          The answers for {latest.key} differ widely from those before. A storm does that, and so does a broken feed.
        </p>
      )}
      <Figures
        list={[
          { label: 'Answers', value: count(overall.answers), note: `${count(overall.with_outcome)} with an outcome` },
          {
            label: model.outcome,
            value: inUnit(overall.observed, unit),
            note: `${inUnit(overall.predicted, unit)} predicted`,
          },
          ...scoresIn(unit).map(([score, label]) => ({ label, value: measure(overall[score]), note: onTest(score) })),
        ]}
      />
      <MonitoringCharts model={model} />
      <Card title="By what was known">
        <Table name="By knowledge" columns={tallyColumns('Knowledge', unit)} rows={model.by_knowledge} />
      </Card>
      {connections && (
        <Card title="Connections made" hint="Both flights flew, with the minimum time between them.">
          <Table name="Connections" columns={tallyColumns('Question', 'probability')} rows={[connections]} />
        </Card>
      )}
      <Card title="Day by day">
        <Table name="By day" columns={[...tallyColumns('Flight date', unit), drift]} rows={model.by_day.toReversed()} />
      </Card>
    </>
  );
}

function Models({ models, chosen }: Pick<Monitoring, 'models'> & { chosen?: string }): JSX.Element {
  const model = models.find(({ model_id }) => model_id === chosen) ?? models[0];
  const hint = (
    <>
      Answers show here within seconds. <a href={linkTo('airports')}>Replay a recent day</a> to make some.
    </>
  );
  if (!model) return <Empty title="Nothing has been served yet">{hint}</Empty>;
  return (
    <>
      <nav class="choices" aria-label="Models">
        {models.map(({ model_id, recipe }) => (
          <a
            class="button quiet"
            aria-current={model_id === model.model_id}
            href={linkTo('monitoring', { model: model_id })}
          >
            {recipe} {model_id}
          </a>
        ))}
      </nav>
      {model.in_training_days > 0 && (
        <p class="notice">
          Left out: {counted(model.in_training_days, 'answer')} about days that the model learnt from.
        </p>
      )}
      {model.overall ? (
        <ModelPerformance model={model} overall={model.overall} />
      ) : (
        <Empty title="No answers about other days yet">{hint}</Empty>
      )}
    </>
  );
}

export function MonitoringPage({ query }: { query: Query }): JSX.Element {
  const loading = useLoading(() => api.monitoring.getMonitoring({}), '', REFRESH_MS);
  return (
    <Page
      title="Monitoring"
      lede={
        <>
          What was served, against what then happened. Prometheus finds the same figures at{' '}
          <a href="metrics">/metrics</a>.
        </>
      }
    >
      <Loaded from={loading} what="the served answers">
        {({ models, damaged_files }) => (
          <>
            {damaged_files.length > 0 && (
              <p class="notice warning">Skipped as damaged: {damaged_files.join(', ')}. Restore or remove them.</p>
            )}
            <Models models={models} chosen={query['model']} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
