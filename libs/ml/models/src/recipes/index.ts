export { questionOf, recipeYaml, settingsOf } from './describe';
export { featureRequestOf } from './feature-request';
export type { Settings } from './keys';
export { builtInRecipe, DEFAULT_RECIPE, listRecipes, loadRecipe, parseRecipe } from './load';
export { momentOf } from './moment';
export { type Recipe, recipeJsonSchema, type Target } from './schema';
export { mainMetricOf, taskOf } from './task';
export { changeRecipe } from './validate';
export { candidatesOf, type Variant, variantsOf } from './variants';
