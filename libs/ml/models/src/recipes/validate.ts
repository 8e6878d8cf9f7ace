import type { z } from 'zod';
import { TarmacError } from '@tarmac/core';
import { conflictsIn, type Problem } from './conflicts';
import { isMap, nearest, type Settings, suggestionFor, withSettings } from './keys';
import { type Recipe, recipeSchema } from './schema';

const TYPE_NAMES: Readonly<Record<string, string>> = {
  int: 'a whole number',
  boolean: 'true or false',
  object: 'a group of keys',
  record: 'a group of keys',
  string: 'text',
  array: 'a list',
};

const shown = (value: unknown): string => String(JSON.stringify(value)).slice(0, 60);

/** Zod's own wording speaks of types, where a user thinks of values. */
function wording(issue: z.core.$ZodRawIssue): string | undefined {
  const value = shown(issue.input);
  switch (issue.code) {
    case 'invalid_type':
      return `It must be ${TYPE_NAMES[issue.expected] ?? `a ${issue.expected}`}, not ${value}.`;
    case 'invalid_value': {
      const choices = issue.values.map(String);
      const meant = nearest(String(issue.input), choices);
      return `${value} is not one of ${choices.join(', ')}.${meant ? ` Did you mean ${meant}?` : ''}`;
    }
    case 'too_small':
      return issue.origin === 'number'
        ? `It must be ${issue.inclusive ? 'at least' : 'over'} ${issue.minimum}, not ${value}.`
        : undefined;
    case 'too_big':
      return issue.origin === 'number'
        ? `It must be ${issue.inclusive ? 'at most' : 'under'} ${issue.maximum}, not ${value}.`
        : undefined;
    default:
      return undefined;
  }
}

/** `modle: {algorithm: x}` is reported as `modle`, and a key that holds dots as itself. */
function problemsOf(issue: z.core.$ZodIssue): Problem[] {
  const path = issue.path.filter((name) => typeof name === 'string');
  if (issue.code !== 'unrecognized_keys') return [{ key: path.join('.'), message: issue.message }];
  return issue.keys.map((name) => {
    const key = [...path, name].join('.');
    const fix = name.includes('.')
      ? 'In a file, write each part of a key on a line of its own, indented.'
      : suggestionFor(key);
    return { key, message: `There is no such key. ${fix}` };
  });
}

/** A recipe with its defaults, or all that is wrong with it. */
export function check(tree: unknown): Recipe | Problem[] {
  if (!isMap(tree)) return [{ key: '', message: 'A recipe is a group of keys, such as `lead: 2h`.' }];
  const { data, error } = recipeSchema.safeParse(tree, { error: wording });
  if (error) return error.issues.flatMap(problemsOf);
  const conflicts = conflictsIn(data);
  return conflicts.length ? conflicts : data;
}

/** Says where a key was given. */
export type Locate = (key: string) => { readonly file?: string; readonly place: string };

const MOST_PROBLEMS = 10;

export function recipeError([first, ...others]: readonly Problem[], locate: Locate): TarmacError {
  const more = others.slice(0, MOST_PROBLEMS).map(({ key, message }) => `\nAlso ${locate(key).place}: ${message}`);
  return new TarmacError('invalid_input', first!.message + more.join(''), locate(first!.key));
}

/** A recipe with some settings changed, and checked again. */
export function changeRecipe(recipe: Recipe, settings: Settings): Recipe {
  const checked = check(withSettings(recipe, settings));
  if (Array.isArray(checked)) throw recipeError(checked, (key) => ({ place: `key ${key}` }));
  return checked;
}
