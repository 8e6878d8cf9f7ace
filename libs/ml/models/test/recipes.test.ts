import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { parse } from 'yaml';
import { packagePath } from '@tarmac/core';
import {
  builtInRecipe,
  candidatesOf,
  listRecipes,
  loadRecipe,
  momentOf,
  parseRecipe,
  recipeJsonSchema,
  recipeYaml,
  settingsOf,
  variantsOf,
} from '@tarmac/models/recipes';

const published = JSON.parse(readFileSync(packagePath('recipes', 'recipe.schema.json'), 'utf8'));

describe('the JSON Schema', () => {
  const valid = new Ajv({ strict: false, validateFormats: false }).compile(published);

  it('is what `tarmac recipes --schema` prints', () => {
    expect(published).toEqual(recipeJsonSchema());
  });

  it.each(listRecipes().map(({ name, yaml }) => [name, yaml]))('accepts %s', (_, yaml) => {
    valid(parse(yaml));
    expect(valid.errors).toBeNull();
  });

  it('refuses an unknown key', () => {
    expect(valid({ target: { treshold_min: 30 } })).toBe(false);
  });
});

describe('a mistake', () => {
  it.each([
    [
      'seed: 1\ntarget:\n  treshold_min: 30',
      'mine.yaml, line 3, key target.treshold_min: There is no such key. Did you mean target.threshold_min?',
    ],
    ['modle: {}', 'Did you mean model?'],
    ['model:\n  max_depth: 3', 'Did you mean model.boosted_trees.max_depth?'],
    ['test_from: 2024-09-07', 'Did you mean split.test_from?'],
    ['split:\n  zzz: 1', 'The keys there are method, test_from,'],
    ['model:\n  algorithm: factorisation_machine', 'Did you mean factorization_machine?'],
    ['target:\n  threshold_min: soon', 'line 2, key target.threshold_min: It must be a number, not "soon".'],
    ['rows:\n  fraction: 2', 'It must be at most 1, not 2.'],
    ['split:\n  test_from: 2024-02-30', 'Give a date such as'],
    ['lead: 2', 'Give a time with its unit'],
    ['lead: 30d', 'The longest lead is 14d.'],
    ['rows:\n  carriers: ["AA\') OR (true"]', 'A code is made of letters and digits'],
    ['lead: gate\ntarget: { event: departure }', 'line 1, key lead: At gate the flight has left'],
    ['sampling: { method: smote, scope: all }', 'smote can change training rows only'],
    ['target: { kind: minutes }\ntuning: { metric: f1 }', 'For regression, choose from rmse, mae, r2.'],
    ['sweep:\n  lead: [1h, never]', 'line 2, key sweep.lead:'],
    ['sweep:\n  target.treshold_min: [15]', 'Did you mean target.threshold_min?'],
    ['sweep:\n  seed: []', 'It makes 0 models'],
    ['tuning:\n  space:\n    lead: [1h, 2h]', 'lead cannot be tuned.'],
    [
      'tuning:\n  space:\n    model.boosted_trees.max_depth: [3, 99]',
      'line 3, key tuning.space.model.boosted_trees.max_depth: It must be at most 30',
    ],
    ['tuning:\n  space:\n    model.boosted_trees.l2: { min: 1, max: 2 }', 'A grid needs lists'],
    ['extends: two-hours', 'Did you mean two-hour?'],
    ['seed: 1\nseed: 2', 'line 2: this is not valid YAML'],
    ['- seed', 'A recipe is a group of keys'],
    ['seed: -1\nlead: x', 'Also line 2, key lead:'],
    [`# ${'x'.repeat(100_000)}`, 'a recipe may have 100 kB'],
  ])('is named with its place: case %#', (text, message) => {
    expect(() => parseRecipe(text, [], 'mine.yaml')).toThrow(message);
  });

  it.each([
    ['target.treshold_min=30', '--set target.treshold_min: There is no such key. Did you mean target.threshold_min?'],
    ['taget.event=departure', 'Did you mean target?'],
    ['seed', '--set seed: A setting is written key=value'],
    ['seed.x=1', '--set seed.x: It must be a number'],
    ['constructor.name=x', 'There is no such key.'],
    ['__proto__.seed=5', 'There is no such key.'],
  ])('in --set %s is named too', (set, message) => {
    expect(() => builtInRecipe('late-arrival', [set])).toThrow(message);
  });

  it('in the name of a recipe or a file says what there is', async () => {
    await expect(loadRecipe('late-arival')).rejects.toThrow('Did you mean late-arrival?');
    await expect(loadRecipe('no/such.yaml')).rejects.toThrow('no/such.yaml: there is no such file.');
    expect(() => builtInRecipe('../package')).toThrow('There is no recipe called');
  });
});

it.each([
  ['2h', { kind: 'lead', minutes: 120 }],
  ['1h30m', { kind: 'lead', minutes: 90 }],
  ['1.5d', { kind: 'lead', minutes: 2160 }],
  ['0', { kind: 'lead', minutes: 0 }],
  ['takeoff', { kind: 'takeoff' }],
])('reads the lead %s', (lead, moment) => {
  expect(momentOf(parseRecipe('', [`lead=${lead}`]).lead)).toEqual(moment);
});

it('takes a list as YAML, as one value or with commas', () => {
  const { rows } = parseRecipe('', ['rows.carriers=aa,9E', 'rows.origins=[JFK, LGA]', 'rows.dests=ORD']);
  expect(rows).toMatchObject({ carriers: ['AA', '9E'], origins: ['JFK', 'LGA'], dests: ['ORD'] });
});

it('starts from the recipe that it extends', () => {
  const recipe = parseRecipe('extends: weather-window\nfeatures: { readings: { dest: 12 } }', [], 'dir/mine.yaml');
  expect(recipe).toMatchObject({
    name: 'mine',
    allow_hindsight: true,
    features: { readings: { origin: 3, dest: 12 } },
  });
});

it('prints a recipe that reads back the same', () => {
  const recipe = builtInRecipe('weather-window');
  expect(settingsOf(parseRecipe(recipeYaml(recipe)))).toEqual(settingsOf(recipe));
});

it('splits in time when a first test day is set by hand', () => {
  expect(builtInRecipe('recovery', ['split.test_from=2024-09-07']).split.method).toBe('time');
});

describe('sweeps and tuning', () => {
  it('makes each different recipe of some grids once', () => {
    const recipe = parseRecipe('sweep:\n- { seed: [1, 2], lead: [1h, 2h] }\n- { seed: [2, 3] }');
    expect(variantsOf(recipe).map(({ recipe: { seed, lead } }) => `${seed} ${lead}`)).toEqual([
      '1 1h',
      '1 2h',
      '2 1h',
      '2 2h',
      '3 2h',
    ]);
  });

  it('neither sweeps nor tunes what is set by hand, nor tunes another algorithm', () => {
    const recipe = builtInRecipe('hub-classifier', ['model.algorithm=linear', 'model.linear.penalty=0.5']);
    expect(variantsOf(recipe)).toHaveLength(1);
    expect(candidatesOf(recipe)).toEqual([{ 'model.linear.l1_ratio': 0 }, { 'model.linear.l1_ratio': 0.5 }]);
  });

  it('searches a part of a grid at random, or not at all', () => {
    expect(candidatesOf(builtInRecipe('recovery', ['tuning.search=random', 'tuning.trials=5']))).toHaveLength(5);
    expect(candidatesOf(builtInRecipe('recovery', ['tuning.search=none']))).toEqual([{}]);
  });
});
