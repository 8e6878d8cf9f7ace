import { ALGORITHMS, type Candidate, drawCandidates, gridOf } from '@tarmac/learning';
import type { Problem } from './conflicts';
import { type Settings, SPACE, withSettings } from './keys';
import type { Recipe } from './schema';
import { changeRecipe, check } from './validate';

const MOST_VARIANTS = 200;
const MOST_CANDIDATES = 1000;

/** Trials share one matrix of rows, so they can differ only in what is done with it. */
const TUNABLE =
  /^(?:model\.\w+\.|decision\.|sampling\.(?!scope$)|features\.(?:encoding|missing|scaling|select|max_categories)$)/;

type Lists = Readonly<Record<string, readonly unknown[]>>;

const sizeOf = (grid: Lists): number => Object.values(grid).reduce((size, values) => size * values.length, 1);

function gridsOf({ sweep }: Recipe): Lists[] {
  const listed = (grid: Settings): Lists =>
    Object.fromEntries(Object.entries(grid).map(([key, values]) => [key, Array.isArray(values) ? values : [values]]));
  return [sweep ?? {}].flat().map(listed);
}

export interface Variant {
  /** What the sweep changed. */
  readonly settings: Settings;
  readonly recipe: Recipe;
}

/** The different recipes that a sweep stands for, or the recipe itself. None has a sweep. */
export function variantsOf(recipe: Recipe): Variant[] {
  const variants = new Map<string, Variant>();
  for (const settings of gridsOf(recipe).flatMap(gridOf)) {
    const changed = changeRecipe(recipe, { ...settings, sweep: null });
    if (!variants.has(JSON.stringify(changed))) variants.set(JSON.stringify(changed), { settings, recipe: changed });
  }
  return [...variants.values()];
}

/** The tuning space, less the settings of other algorithms. */
function spaceOf({ tuning, model }: Recipe): Recipe['tuning']['space'] {
  const others = ALGORITHMS.filter((name) => name !== model.algorithm).map((name) => `model.${name}.`);
  const applies = ([key]: [string, unknown]): boolean => !others.some((prefix) => key.startsWith(prefix));
  return tuning.search === 'none' ? {} : Object.fromEntries(Object.entries(tuning.space).filter(applies));
}

function isGrid(space: Recipe['tuning']['space']): space is Record<string, unknown[]> {
  return Object.values(space).every(Array.isArray);
}

/** The settings that tuning tries. With nothing to tune there is one candidate, which changes nothing. */
export function candidatesOf(recipe: Recipe): Candidate[] {
  const [space, { search, trials }] = [spaceOf(recipe), recipe.tuning];
  const whole = isGrid(space) && (search === 'grid' || sizeOf(space) <= trials);
  return whole ? gridOf(space) : drawCandidates(space, trials, recipe.seed);
}

function problemsWith(recipe: Recipe, settings: Settings, within: string): Problem[] {
  const checked = check(withSettings(recipe, settings));
  return Array.isArray(checked) ? checked.map(({ key, message }) => ({ key: `${within}.${key}`, message })) : [];
}

function tuningProblems(recipe: Recipe): Problem[] {
  const space = spaceOf(recipe);
  const fault = (message: string): Problem[] => [{ key: SPACE, message }];
  if (recipe.tuning.search === 'grid') {
    if (!isGrid(space))
      return fault('A grid needs lists of values. For ranges, set tuning.search to random or halving.');
    if (sizeOf(space) > MOST_CANDIDATES)
      return fault(`A grid may have ${MOST_CANDIDATES} candidates. Search at random.`);
  }
  const [invalid] = candidatesOf(recipe).flatMap((candidate) => problemsWith(recipe, candidate, SPACE));
  if (invalid) return [invalid];
  const presampled = recipe.sampling.scope === 'all';
  const fixed = Object.keys(space).find((key) => !TUNABLE.test(key) || (presampled && key.startsWith('sampling.')));
  return fixed ? fault(`${fixed} cannot be tuned. Put it under \`sweep\`, which trains a model for each value.`) : [];
}

/** Tries out every variant and candidate, so that a mistake in the last is found before the first is trained. */
export function variantProblems(recipe: Recipe): Problem[] {
  const grids = gridsOf(recipe);
  const count = grids.reduce((sum, grid) => sum + sizeOf(grid), 0);
  if (count === 0 || count > MOST_VARIANTS) {
    return [{ key: 'sweep', message: `It makes ${count} models, and must make from 1 to ${MOST_VARIANTS}.` }];
  }
  const [invalid] = grids.flatMap(gridOf).flatMap((settings) => problemsWith(recipe, settings, 'sweep'));
  return invalid
    ? [invalid]
    : variantsOf(recipe)
        .flatMap((variant) => tuningProblems(variant.recipe))
        .slice(0, 1);
}
