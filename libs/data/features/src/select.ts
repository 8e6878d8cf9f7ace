import { TarmacError } from '@tarmac/core';
import { type Catalog, FACT_TABLE_NAMES, FACT_TABLES, filledColumns } from '@tarmac/engine/tables';
import { catalogue, type Entry, GROUPS } from './catalogue';
import type { Requirement } from './group';
import type { FeatureInfo, FeatureRequest, FeatureSelection, FeatureSettings } from './settings';

function matcher(pattern: string): (entry: Entry) => boolean {
  const pieces = pattern.split('*').map((piece) => piece.replace(/\W/g, '\\$&'));
  const expression = new RegExp(`^${pieces.join('.*')}$`);
  return ({ info }) => expression.test(info.name);
}

/** A pattern may well match nothing, as when a sweep has no readings. A plain name that does is a mistake. */
function checkNames(names: readonly string[], entries: readonly Entry[]): void {
  const unknown = names.find((name) => !name.includes('*') && !entries.some(matcher(name)));
  if (unknown === undefined) return;
  const words = unknown.toLowerCase().split('_');
  const shared = ({ info }: Entry): number => words.filter((word) => info.name.includes(word.slice(0, 4))).length;
  const near = entries.filter(shared).sort((a, b) => shared(b) - shared(a) || a.info.name.length - b.info.name.length);
  const hint = near.length
    ? `The nearest are ${near
        .slice(0, 3)
        .map(({ info }) => info.name)
        .join(', ')}. `
    : '';
  throw new TarmacError('invalid_input', `There is no feature called ${JSON.stringify(unknown)}.`, {
    fix: `${hint}\`tarmac features\` lists them all.`,
  });
}

function wantedBy(request: FeatureRequest, entries: readonly Entry[]): Entry[] {
  const [include, exclude] = [request.include.map(matcher), request.exclude.map(matcher)];
  const usual = ({ info, optional }: Entry): boolean =>
    info.reading || (!optional && request.groups.includes(info.group));
  return entries.filter(
    (entry) => (usual(entry) || include.some((test) => test(entry))) && !exclude.some((test) => test(entry)),
  );
}

function listed(entries: readonly Entry[]): string {
  const names = entries.map(({ info }) => info.name);
  return names.length > 4 ? `${names.slice(0, 3).join(', ')} and ${names.length - 3} more` : names.join(', ');
}

/** A lake that lacks the first column of a table's key lacks the table. */
function columnName(column: string): string {
  const table = FACT_TABLE_NAMES.find((name) => column === `${name}.${FACT_TABLES[name].key[0]}`);
  return table ?? column.replace('flights.', '');
}

/** Says which columns a list of requirements finds empty, or nothing if it is met. */
function lackIn(catalog: Catalog): (requirements: readonly Requirement[]) => string {
  const filled = new Set(
    FACT_TABLE_NAMES.flatMap((table) =>
      [...filledColumns(catalog.tables[table])].map((column) => `${table}.${column}`),
    ),
  );
  return (requirements) =>
    requirements
      .map((requirement) => [requirement].flat())
      .filter((columns) => !columns.some((column) => filled.has(column)))
      .map((columns) => columns.map(columnName).join(' or '))
      .join(' and no ');
}

function withoutHindsight(wanted: Entry[], { hindsight }: FeatureRequest, omitted: string[]): Entry[] {
  const unknown = wanted.filter(({ info }) => info.hindsight);
  if (unknown.length === 0 || hindsight === 'allow') return wanted;
  const reason = `${listed(unknown)} would not be known at the moment of the prediction.`;
  if (hindsight === 'refuse') {
    throw new TarmacError('invalid_input', reason, {
      fix: 'Leave that out, predict at a later moment, or set allow_hindsight: true.',
    });
  }
  omitted.push(`Left out as hindsight: ${reason}`);
  return wanted.filter(({ info }) => !info.hindsight);
}

/** Turns what a recipe asks for into what this lake can give. */
export function selectFeatures(request: FeatureRequest, catalog: Catalog): FeatureSelection {
  const entries = catalogue(request.settings);
  checkNames([...request.include, ...request.exclude], entries);
  const lack = lackIn(catalog);
  const omitted: string[] = [];
  const wanted = withoutHindsight(wantedBy(request, entries), request, omitted);
  const chosen = GROUPS.flatMap((group) => {
    const own = wanted.filter(({ info }) => info.group === group.name);
    if (own.length && lack(group.requires)) {
      omitted.push(`The ${group.name} features are left out: the data has no ${lack(group.requires)}.`);
      return [];
    }
    const lacking = own.filter(({ requires }) => lack(requires));
    const columns = lack([...new Set(lacking.flatMap(({ requires }) => requires))]);
    if (lacking.length) omitted.push(`Left out of ${group.name}: ${listed(lacking)}. The data has no ${columns}.`);
    return own.filter((entry) => !lacking.includes(entry)).map(({ info }) => info);
  });
  return { spec: { settings: request.settings, names: chosen.map(({ name }) => name) }, features: chosen, omitted };
}

/** Every feature that a recipe may name, and whether its group brings it unasked. */
export function listFeatures(settings: FeatureSettings): (FeatureInfo & { readonly usual: boolean })[] {
  return catalogue(settings).map(({ info, optional }) => ({ ...info, usual: !optional }));
}
