import { readdirSync, readFileSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { parse as parsePath } from 'node:path';
import { type Document, isMap as isYamlMap, isScalar, LineCounter, parseDocument } from 'yaml';
import { messageOf, packagePath, TarmacError } from '@tarmac/core';
import { flatten, isMap, nearest, type Settings, withSettings } from './keys';
import { parseOverrides, withOverrides } from './overrides';
import type { Recipe } from './schema';
import { check, type Locate, recipeError } from './validate';
import { variantProblems } from './variants';

export const DEFAULT_RECIPE = 'forecast';
const MOST_BYTES = 100_000;

function builtInNames(): string[] {
  return readdirSync(packagePath('recipes'))
    .flatMap((file) => /^(.+)\.yaml$/.exec(file)?.[1] ?? [])
    .sort();
}

function builtInText(name: string): string {
  const names = builtInNames();
  if (names.includes(name)) return readFileSync(packagePath('recipes', `${name}.yaml`), 'utf8');
  const meant = nearest(name, names);
  throw new TarmacError('not_found', `There is no recipe called ${JSON.stringify(name)}.`, {
    fix: `${meant ? `Did you mean ${meant}? ` : ''}The built-in ones are ${names.join(', ')}.`,
  });
}

function tooLarge(file: string): TarmacError {
  return new TarmacError('limit_exceeded', `a recipe may have ${MOST_BYTES / 1000} kB, and this is larger.`, { file });
}

/** Where in the text the key is, or else the nearest group that holds it. */
function offsetOf(node: unknown, key: string): number | undefined {
  for (const { key: name, value } of isYamlMap(node) ? node.items : []) {
    if (!isScalar(name) || !`${key}.`.startsWith(`${String(name.value)}.`)) continue;
    return offsetOf(value, key.slice(String(name.value).length + 1)) ?? name.range?.[0];
  }
  return undefined;
}

function locator(file: string, document: Document, lines: LineCounter, overrides: Settings): Locate {
  return (key) => {
    const set = Object.keys(overrides).find((each) => `${each}.`.startsWith(`${key}.`) || key.startsWith(`${each}.`));
    if (set) return { place: `--set ${set}` };
    const offset = offsetOf(document.contents, key);
    const line = offset === undefined ? '' : `line ${lines.linePos(offset).line}`;
    return { file, place: [line, key && `key ${key}`].filter(Boolean).join(', ') };
  };
}

function treeOf(document: Document, file: string, lines: LineCounter): unknown {
  const [fault] = document.errors;
  try {
    if (fault) throw fault;
    const tree: unknown = JSON.parse(JSON.stringify(document.toJS() ?? {}));
    return tree;
  } catch (error) {
    throw new TarmacError('invalid_input', `this is not valid YAML: ${messageOf(error).split('\n')[0]}.`, {
      file,
      place: fault && `line ${lines.linePos(fault.pos[0]).line}`,
      fix: '`tarmac recipes late-arrival` prints a recipe to start from.',
    });
  }
}

function resolved(tree: unknown, name: string): unknown {
  if (!isMap(tree)) return tree;
  const { extends: base, ...own } = tree;
  if (typeof base !== 'string') return { name, ...tree };
  return withSettings({ ...builtInRecipe(base), name, description: '' }, flatten(own));
}

/** Reads a recipe's YAML, with `key=value` overrides. `file` names it in errors; nothing is read from there. */
export function parseRecipe(text: string, sets: readonly string[] = [], file = 'custom'): Recipe {
  if (text.length > MOST_BYTES) throw tooLarge(file);
  const lines = new LineCounter();
  const document = parseDocument(text, { lineCounter: lines, prettyErrors: false, logLevel: 'error' });
  const overrides = parseOverrides(sets);
  const locate = locator(file, document, lines, overrides);
  if ('extends' in overrides) throw recipeError([{ key: 'extends', message: 'Use --recipe for that.' }], locate);
  const recipe = check(withOverrides(resolved(treeOf(document, file, lines), parsePath(file).name), overrides));
  if (Array.isArray(recipe)) throw recipeError(recipe, locate);
  const problems = variantProblems(recipe);
  if (problems.length) throw recipeError(problems, locate);
  return recipe;
}

export function builtInRecipe(name: string, sets: readonly string[] = []): Recipe {
  return parseRecipe(builtInText(name), sets, `${name}.yaml`);
}

/** The recipes that come with Tarmac, each with its commented text. */
export function listRecipes(): { name: string; description: string; yaml: string }[] {
  return builtInNames().map((name) => ({
    name,
    description: builtInRecipe(name).description,
    yaml: builtInText(name),
  }));
}

/** A built-in recipe, or else a local file. A service must never pass it what a caller sent. */
export async function loadRecipe(nameOrFile: string, sets: readonly string[] = []): Promise<Recipe> {
  if (builtInNames().includes(nameOrFile)) return builtInRecipe(nameOrFile, sets);
  const found = await stat(nameOrFile).catch(() => undefined);
  if (!found && /^[\w-]*$/.test(nameOrFile)) return builtInRecipe(nameOrFile, sets);
  if (!found || found.isDirectory()) {
    throw new TarmacError('not_found', found ? 'this is a folder.' : 'there is no such file.', {
      file: nameOrFile,
      fix: `Give --recipe a YAML file, or one of ${builtInNames().join(', ')}.`,
    });
  }
  if (found.size > MOST_BYTES) throw tooLarge(nameOrFile);
  return parseRecipe(await readFile(nameOrFile, 'utf8'), sets, nameOrFile);
}
