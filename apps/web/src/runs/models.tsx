import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Model } from '@tarmac/contracts';
import { measure, metricInfo } from '@tarmac/reports/display';
import { api } from '../api/client';
import { numberAt, valueAt } from '../api/struct';
import { Badge, Card } from '../parts/layout';
import { Empty, ErrorNotice } from '../parts/states';
import { type Column, Table } from '../parts/table';
import { goTo, linkTo } from '../shell/address';
import { momentText } from '../shell/clocks';
import { useAction } from '../shell/loading';

function scoreText({ metrics }: Model): string {
  const metric = valueAt(metrics, 'test', 'rmse') === undefined ? 'roc_auc' : 'rmse';
  return `${metricInfo(metric).label} ${measure(numberAt(metrics, 'test', metric))}`;
}

function ModelStatus({ model, promote }: { model: Model; promote: () => void }): JSX.Element {
  if (model.promoted) return <Badge tone="good">serving</Badge>;
  if (model.hindsight) return <Badge tone="warning">hindsight</Badge>;
  return (
    <button class="quiet small" aria-label={`Promote ${model.model_id}`} onClick={promote}>
      Promote
    </button>
  );
}

export function Models({ models, onChange }: { models: readonly Model[]; onChange: () => void }): JSX.Element {
  const promotion = useAction();
  const [ticked, setTicked] = useState<readonly string[]>([]);
  if (models.length === 0)
    return <Empty title="No models yet">Start a training run above. The lake needs flights first.</Empty>;
  const toggle = (id: string): void =>
    setTicked(ticked.includes(id) ? ticked.filter((other) => other !== id) : [...ticked, id]);
  const promote = (id: string): void => promotion.run(() => api.models.promoteModel({ id }).then(onChange));
  const columns: Column<Model>[] = [
    {
      title: 'Model',
      cell: ({ model_id: id }) => (
        <span class="pick">
          <input
            type="checkbox"
            aria-label={`Compare ${id}`}
            checked={ticked.includes(id)}
            onChange={() => toggle(id)}
          />
          <a href={linkTo('report', { id })}>
            <code>{id}</code>
          </a>
        </span>
      ),
    },
    { title: 'Recipe', cell: ({ recipe }) => recipe, text: true },
    { title: 'Algorithm', cell: ({ algorithm }) => algorithm, text: true, minor: true },
    { title: 'Trained', cell: ({ created_utc }) => momentText(created_utc), text: true, minor: true },
    { title: 'Test score', cell: scoreText, minor: true },
    { title: 'Standing', cell: (model) => <ModelStatus model={model} promote={() => promote(model.model_id)} /> },
  ];
  return (
    <Card title="Models" hint="Open one for its report, or tick two or more to compare them.">
      <ErrorNotice error={promotion.error} />
      <Table name="Models" columns={columns} rows={models} />
      <div class="choices">
        <button class="quiet" disabled={ticked.length < 2} onClick={() => goTo('compare', { ids: ticked.join(',') })}>
          Compare
        </button>
      </div>
    </Card>
  );
}
