import { distance } from 'fastest-levenshtein';
import { type JsonSchema, recipeJsonSchema } from './schema';

/** Values by their dotted keys, such as `target.event`. */
export type Settings = Readonly<Record<string, unknown>>;

/** The keys of this map are themselves dotted. */
export const SPACE = 'tuning.space';

export function isMap(value: unknown): value is Settings {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function pathOf(key: string): string[] {
  return key.startsWith(`${SPACE}.`) ? [...SPACE.split('.'), key.slice(SPACE.length + 1)] : key.split('.');
}

function withValueAt(tree: unknown, [name, ...rest]: readonly string[], value: unknown): unknown {
  if (name === undefined) return value;
  const map = isMap(tree) ? tree : {};
  return { ...map, [name]: withValueAt(Object.hasOwn(map, name) ? map[name] : undefined, rest, value) };
}

/** A tree of settings with some changed. The first is left as it is. */
export function withSettings(tree: unknown, settings: Settings): unknown {
  return Object.entries(settings).reduce((changed, [key, value]) => withValueAt(changed, pathOf(key), value), tree);
}

/** Every value of a tree by its dotted key. Lists, the sweep and the tuning space each count as one value. */
export function flatten(tree: Settings, prefix = ''): Settings {
  const entries = Object.entries(tree).flatMap(([name, value]): [string, unknown][] => {
    const key = prefix + name;
    const nested = isMap(value) && key !== SPACE && key !== 'sweep';
    return nested ? Object.entries(flatten(value, `${key}.`)) : [[key, value]];
  });
  return Object.fromEntries(entries);
}

function keysOf({ properties = {} }: JsonSchema, prefix = ''): string[] {
  return Object.entries(properties).flatMap(([name, inner]) => [prefix + name, ...keysOf(inner, `${prefix}${name}.`)]);
}

/** The choice that is most like a word: one that holds it or is held in it, or else the fewest edits away. */
export function nearest(word: string, choices: readonly string[]): string | undefined {
  const away = (choice: string): number => {
    const [a, b] = [word.toLowerCase().slice(0, 100), choice.toLowerCase()];
    const edits = distance(a, b) / Math.max(a.length, b.length);
    return a.length > 2 && (a.includes(b) || b.includes(a)) ? edits / 2 : edits;
  };
  return choices.filter((choice) => away(choice) <= 0.5).sort((a, b) => away(a) - away(b))[0];
}

const lastName = (key: string): string => key.slice(key.lastIndexOf('.') + 1);

/** What was probably meant by a key that does not exist: the same name elsewhere, or a like one nearby or anywhere. */
export function suggestionFor(key: string): string {
  const keys = keysOf(recipeJsonSchema());
  const name = lastName(key);
  const parent = key.slice(0, key.length - name.length);
  const siblings = keys.filter((each) => each === parent + lastName(each));
  const below = keys.filter((each) => each.startsWith(parent));
  const like = (among: readonly string[]): string | undefined => {
    const found = nearest(name, among.map(lastName));
    return among.find((each) => lastName(each) === found);
  };
  const meant = below.find((each) => lastName(each) === name) ?? like(siblings) ?? like(below) ?? like(keys);
  return meant ? `Did you mean ${meant}?` : `The keys there are ${siblings.map(lastName).join(', ')}.`;
}
