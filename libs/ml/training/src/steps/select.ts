import { TarmacError } from '@tarmac/core';
import { isFitter, type StageContext } from '@tarmac/engine';
import { type Catalog, filledColumns } from '@tarmac/engine/tables';
import { type FeatureSelection, selectFeatures } from '@tarmac/features';
import { labelColumns, learnerOf } from '@tarmac/models';
import { featureRequestOf, type Recipe } from '@tarmac/models/recipes';
import { modelPlanOf } from '../fit/on-engine';

function instead({ target }: Recipe, filled: ReadonlySet<string>): string {
  if (target.causes !== 'D4') return ', or add --set target.causes=D4';
  const departures =
    filled.has('dep_delay_min') && target.event === 'arrival' && ['late', 'minutes'].includes(target.kind);
  return departures ? ', or predict departures with --set target.event=departure' : '';
}

function checkColumns({ lake }: StageContext, recipe: Recipe, { tables }: Catalog): void {
  if (tables.flights.length === 0) {
    throw new TarmacError('not_found', `The lake at ${lake.location} has no flights.`, {
      fix: 'Run `tarmac ingest PATH…` first, or `tarmac demo` for a sample.',
    });
  }
  const filled = filledColumns(tables.flights);
  const forMoment = { gate: ['dep_delay_min'], takeoff: ['dep_delay_min', 'taxi_out_min'] }[recipe.lead] ?? [];
  const lacking = (columns: readonly string[]): string =>
    columns.filter((column) => !filled.has(column)).join(' and no ');
  const [unlabelled, untimed] = [lacking(labelColumns(recipe.target)), lacking(forMoment)];
  if (!unlabelled && !untimed) return;
  const need = unlabelled ? `${unlabelled}, which the target needs` : `${untimed}, which lead ${recipe.lead} needs`;
  const otherwise = unlabelled
    ? instead(recipe, filled)
    : filled.has('dep_delay_min')
      ? ', or add --set lead=gate'
      : '';
  throw new TarmacError('invalid_input', `The lake's flights have no ${need}.`, {
    fix: `Ingest files that have it${otherwise}.`,
  });
}

/** Finds all that would stop a recipe before any long work is done, and chooses its features. */
export async function select(context: StageContext, recipe: Recipe, catalog: Catalog): Promise<FeatureSelection> {
  const { engine, signal, report } = context;
  checkColumns(context, recipe, catalog);
  if (isFitter(engine)) modelPlanOf(recipe);
  const selection = selectFeatures(featureRequestOf(recipe), catalog);
  if (selection.features.length === 0) {
    throw new TarmacError('invalid_input', ['The recipe is left with no inputs.', ...selection.omitted].join(' '), {
      fix: 'Add to features.groups or features.include. `tarmac features` lists the choices.',
    });
  }
  await learnerOf(recipe).prepare({ signal, onNote: (message) => report({ kind: 'note', message }) });
  return selection;
}
