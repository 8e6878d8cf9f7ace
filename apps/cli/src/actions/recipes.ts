import {
  builtInRecipe,
  DEFAULT_RECIPE,
  listRecipes,
  loadRecipe,
  recipeJsonSchema,
  recipeYaml,
} from '@tarmac/models/recipes';
import type { GlobalOptions } from '../shell/options';
import { perform } from '../shell/perform';
import { formatTable } from '../text/format';

export function showRecipes(
  name: string | undefined,
  options: GlobalOptions & { full?: boolean; schema?: boolean },
): Promise<void> {
  return perform(options, async () => {
    if (options.schema) return { json: recipeJsonSchema(), text: JSON.stringify(recipeJsonSchema(), null, 2) };
    if (options.full) {
      const recipe = await loadRecipe(name ?? DEFAULT_RECIPE);
      return { json: recipe, text: recipeYaml(recipe).trimEnd() };
    }
    const recipes = listRecipes();
    if (name !== undefined) {
      return { json: builtInRecipe(name), text: recipes.find((recipe) => recipe.name === name)!.yaml.trimEnd() };
    }
    const rows = recipes.map((recipe) => [
      recipe.name + (recipe.name === DEFAULT_RECIPE ? ' (default)' : ''),
      recipe.description,
    ]);
    return { json: recipes, text: formatTable(['recipe', 'predicts'], rows) };
  });
}
