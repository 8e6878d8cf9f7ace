import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RecipeInfo } from '@tarmac/contracts';
import { api } from '../api/client';
import { Field, Form } from '../parts/form';
import { ErrorNotice } from '../parts/states';
import { goTo, type Query } from '../shell/address';
import { useAction } from '../shell/loading';

async function start({ recipe, settings = '' }: Query): Promise<void> {
  // A value may hold spaces, so a setting ends only where the next `key=` begins.
  const set = settings.split(/\s+(?=[\w.]+=)/).filter(Boolean);
  const { id } = await api.runs.startRun({ kind: 'train', recipe, set });
  goTo('runs', { run: id });
}

export function StartForm({ recipes }: { recipes: readonly RecipeInfo[] }): JSX.Element {
  const action = useAction();
  const [chosen, setChosen] = useState('');
  const description = recipes.find(({ name }) => name === chosen)?.description;
  return (
    <>
      <Form onSubmit={(values) => action.run(() => start(values))}>
        <label class="field">
          Recipe
          <select name="recipe" value={chosen} onChange={({ currentTarget }) => setChosen(currentTarget.value)}>
            <option value="">The default</option>
            {recipes.map(({ name }) => (
              <option>{name}</option>
            ))}
          </select>
        </label>
        <Field label="Changes (optional)" name="settings" placeholder="target.threshold_min=30 seed=7" />
        <button>Start training</button>
        {description && <p class="hint">{description}</p>}
      </Form>
      <ErrorNotice error={action.error} />
    </>
  );
}
