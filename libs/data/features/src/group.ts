import type { Dialect } from '@tarmac/engine/sql';
import { FACT_TABLES, type FactTableName, type SCHEMAS } from '@tarmac/engine/tables';
import type { DaySpan } from './days';
import type { FeatureInfo, FeatureSettings, GroupName, Knowledge } from './settings';
import type { Definition, Lookup, Timeline } from './timelines/definitions';

/** A column that the lake must have values in. Any one of an inner list will do. */
export type Requirement = Column | readonly Column[];
type Column = { [Table in FactTableName]: `${Table}.${keyof (typeof SCHEMAS)[Table] & string}` }[FactTableName];

export interface Feature extends Partial<Omit<FeatureInfo, 'name' | 'label' | 'group'>> {
  readonly name: string;
  readonly label: string;
  /** A formula over the flight's own values (see legs.ts) and the definitions of any group. Left out for one of those. */
  readonly sql?: string;
  /** Used only by a recipe that names it. */
  readonly optional?: boolean;
  readonly requires?: readonly Requirement[];
}

/** A query over the lake's tables, which timelines read under its name. */
export interface BaseTable {
  readonly name: string;
  /** Its columns of text, which name airports, carriers, flights or aircraft. Every other column is a number. */
  readonly texts: readonly string[];
  /** `reach` holds the days whose facts may bear on the span. */
  sql(days: { readonly span: DaySpan; readonly reach: DaySpan }, dialect: Dialect): string;
}

export interface FeatureGroup {
  readonly name: GroupName;
  /** The level of knowledge that its features need, unless they say otherwise. */
  readonly needs: Knowledge;
  readonly requires: readonly Requirement[];
  /** What its timelines read, beyond `legs`, `recent_legs` and `airport_details`. */
  readonly baseTables?: readonly BaseTable[];
  definitions(settings: FeatureSettings): Definition[];
  features(settings: FeatureSettings): Feature[];
}

export const HOUR = 60;
export const DAY = 24 * HOUR;

/** The two airports of a flight, each with the name of its value and how a label speaks of it. */
export const ENDS = [
  { end: 'origin', place: 'the origin' },
  { end: 'dest', place: 'the destination' },
] as const;

/** The first whole minute at which a row of a table is known. */
export function knownMinute(table: Exclude<FactTableName, 'flights'>, dialect: Dialect): string {
  return dialect.epochMinutes(`${FACT_TABLES[table].knownAt} + INTERVAL 59 SECOND`);
}

export function formula(name: string, sql: string): Definition {
  return { kind: 'formula', name, sql };
}

export function latest(name: string, timeline: Timeline, keys: Lookup['keys'], at = 't'): Lookup {
  return { kind: 'latest', name, timeline, keys, at };
}

export function sums(name: string, timeline: Timeline, keys: Lookup['keys'], minutes?: number, at = 't'): Lookup {
  return { kind: 'sum', name, timeline, keys, at, minutes };
}

export function flag(condition: string): string {
  return `CASE WHEN ${condition} THEN 1 ELSE 0 END`;
}

/** A mean over `count` facts, drawn toward `prior` as if by `weight` more. With no facts it is the prior. */
export function smoothed(total: string, count: string, prior: string, weight: number): string {
  return `(${total} + ${weight} * (${prior})) / (${count} + ${weight})`;
}

/** Keeps a null, which `least` and `greatest` would pass over. */
export function clipped(value: string, low: number, high: number): string {
  return `CASE WHEN ${value} < ${low} THEN ${low} WHEN ${value} > ${high} THEN ${high} ELSE ${value} END`;
}
