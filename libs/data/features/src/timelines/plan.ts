import type { Definition, Formula, Lookup, Timeline } from './definitions';

export type PlannedLookup = Lookup & { readonly columns: readonly string[] };

/** Just the work that some outputs need, each piece after all that it reads. */
export interface Plan {
  readonly inputs: readonly string[];
  readonly steps: readonly (PlannedLookup | Formula)[];
}

/** Keywords are in upper case and a function has a bracket after it, which leaves the names. */
const REFERENCE = /\b([a-z]\w*)(?:\.(\w+))?\b(?!\()/g;

/** The name under which a look-up's column is kept. */
export function fieldName(lookup: string, column: string): string {
  return `${lookup}__${column}`;
}

export function withFieldNames(sql: string): string {
  return sql.replace(REFERENCE, (name, lookup: string, column?: string) => (column ? fieldName(lookup, column) : name));
}

/** Pairs of a name and, for a look-up, the column that is read from it. */
export function referencesOf(definition: Definition): [string, string?][] {
  if (definition.kind !== 'formula') return [...Object.values(definition.keys), definition.at].map((name) => [name]);
  return [...definition.sql.matchAll(REFERENCE)].map(([, name = '', column]) => [name, column]);
}

export function planOf(
  inputs: readonly string[],
  definitions: readonly Definition[],
  outputs: readonly string[],
): Plan {
  const byName = new Map(definitions.map((definition) => [definition.name, definition]));
  const clash = definitions.find((each) => byName.get(each.name) !== each || inputs.includes(each.name));
  if (clash) throw new Error(`${clash.name} is defined twice.`);
  const used = new Set<string>();
  const needed = new Map<Definition, Set<string>>();

  function visit(name: string, column?: string): void {
    if (inputs.includes(name)) return void used.add(name);
    const definition = byName.get(name);
    if (!definition) throw new Error(`${name} is not defined.`);
    if (!needed.has(definition)) {
      for (const reference of referencesOf(definition)) visit(...reference);
      needed.set(definition, new Set());
    }
    if (column) needed.get(definition)?.add(column);
  }

  for (const name of outputs) visit(name);
  return {
    inputs: [...used],
    steps: [...needed].map(([step, columns]) => (step.kind === 'formula' ? step : { ...step, columns: [...columns] })),
  };
}

export function lookupsOf(plan: Plan): PlannedLookup[] {
  return plan.steps.filter((step) => step.kind !== 'formula');
}

export function timelinesOf(plan: Plan): Timeline[] {
  return [...new Map(lookupsOf(plan).map(({ timeline }) => [timeline.name, timeline])).values()];
}
