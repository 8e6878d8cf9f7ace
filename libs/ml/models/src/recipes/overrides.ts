import { parse } from 'yaml';
import { TarmacError } from '@tarmac/core';
import { isMap, type Settings, withSettings } from './keys';

/** A value is read as YAML, so that `5`, `true` and `[a, b]` mean what they do in a file. Anything else is text. */
function valueOf(text: string): unknown {
  try {
    return parse(text, { logLevel: 'error' });
  } catch {
    return text;
  }
}

/** Reads `--set key=value`. Of two with one key, the later wins. */
export function parseOverrides(assignments: readonly string[]): Settings {
  return Object.fromEntries(
    assignments.map((assignment) => {
      const [, key, value] = /^\s*(\w+(?:\.\w+){0,7})\s*=(.*)$/s.exec(assignment) ?? [];
      if (key !== undefined && value !== undefined) return [key, valueOf(value)];
      throw new TarmacError('invalid_usage', 'A setting is written key=value, such as target.threshold_min=30.', {
        place: `--set ${assignment}`,
      });
    }),
  );
}

/** A key that is set by hand is no longer swept or tuned, and a first test day implies a split in time. */
export function withOverrides(tree: unknown, overrides: Settings): unknown {
  if (!isMap(tree)) return tree;
  const without = (grid: unknown): unknown =>
    isMap(grid) ? Object.fromEntries(Object.entries(grid).filter(([key]) => !Object.hasOwn(overrides, key))) : grid;
  const { sweep, tuning } = tree;
  const released = {
    ...tree,
    sweep: Array.isArray(sweep) ? sweep.map(without) : without(sweep),
    tuning: isMap(tuning) ? { ...tuning, space: without(tuning['space']) } : tuning,
  };
  const implied = overrides['split.test_from'] ? { 'split.method': 'time' } : {};
  return withSettings(released, { ...implied, ...overrides });
}
