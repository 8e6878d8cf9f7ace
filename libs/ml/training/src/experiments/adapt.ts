import type { StageContext } from '@tarmac/engine';
import { attachTable, type Catalog, filledColumns } from '@tarmac/engine/tables';
import { changeRecipe, type Recipe } from '@tarmac/models/recipes';
import { codeFilters, passing } from '../rows/filters';

/** With fewer flights than this, the lake is of other carriers or places than the recipe names. */
const FEWEST_MATCHES = 500;

/** The moment of take-off is unknown without taxi times. The gate is earlier, so nothing leaks by moving there. */
function withKnownMoment({ report }: StageContext, recipe: Recipe, { tables }: Catalog): Recipe {
  const filled = filledColumns(tables.flights);
  if (recipe.lead !== 'takeoff' || filled.has('taxi_out_min') || !filled.has('dep_delay_min')) return recipe;
  const { include, exclude } = recipe.features;
  const standIn = include.includes('ground_share') ? ['dep_delay'] : [];
  const instead = standIn.length ? ', with dep_delay for ground_share' : '';
  report({ kind: 'warning', message: `The data has no taxi times, so the prediction is made at the gate${instead}.` });
  return changeRecipe(recipe, {
    lead: 'gate',
    'features.include': [...include, ...standIn],
    'features.exclude': [...exclude, 'taxi_out', 'ground_share'],
  });
}

async function withMatchingCodes(context: StageContext, recipe: Recipe, { tables }: Catalog): Promise<Recipe> {
  const filters = codeFilters(recipe);
  if (recipe.rows.if_unmatched === 'fail' || filters.length === 0) return recipe;
  const { matches, flights } = await context.duckdb.session(context.signal, async (session) => {
    await attachTable(session, context.lake, 'flights', tables.flights);
    return session.one<{ matches: number; flights: number }>(
      `SELECT count(*) FILTER (${passing(filters)}) AS matches, count(*) AS flights FROM flights`,
    );
  });
  if (matches >= FEWEST_MATCHES || matches === flights) return recipe;
  const message = `Only ${matches} flights are of the recipe's carriers and airports, so all flights are used.`;
  context.report({ kind: 'warning', message });
  return changeRecipe(recipe, { 'rows.carriers': [], 'rows.origins': [], 'rows.dests': [], 'rows.airports': [] });
}

/** The recipe as this lake can run it. Each change is announced, and the model keeps the changed recipe. */
export async function adapt(context: StageContext, recipe: Recipe, catalog: Catalog): Promise<Recipe> {
  return withMatchingCodes(context, withKnownMoment(context, recipe, catalog), catalog);
}
