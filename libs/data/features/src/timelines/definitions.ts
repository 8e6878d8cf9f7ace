import type { SqlStep } from '@tarmac/engine';

/** Facts, each with the minute from which it is known. */
export interface Timeline {
  readonly name: string;
  /**
   * How far back it reads: the weeks of `history` in `legs`, or only `recent` days, as in `recent_legs`.
   *
   * Events update a recent timeline in place, by running its query on the rows around those that changed. So each of
   * its facts must come from one table: from an aircraft's legs of one minute, a station's reports of one minute,
   * or in any other table the rows of one station or airport. A timeline of the history may read anything, and is
   * loaded again when a day closes.
   */
  readonly reach: 'history' | 'recent';
  /** A timeline of the history that keeps to the rule for recent ones, and so is updated in place too. */
  readonly inPlace?: true;
  /** Equal facts count as one. This stands for SELECT DISTINCT, which would make a fact depend on many aircraft. */
  readonly distinct?: true;
  /** A query with a `known_at` column that is never null, the columns that name entities, and numbers. */
  readonly sql: string;
  /** Tables that the query reads, beyond those that every timeline may. */
  readonly steps?: readonly SqlStep[];
}

export function updatesInPlace({ reach, inPlace }: Timeline): boolean {
  return reach === 'recent' || inPlace === true;
}

/** The timeline's facts, for whoever will not update them. */
export function factsSql({ sql, distinct }: Timeline): string {
  return distinct ? `SELECT DISTINCT * FROM (${sql}) facts` : sql;
}

/** A question put to a timeline for each row. Formulas read its answer as `name.column`. */
export type Lookup = {
  readonly name: string;
  readonly timeline: Timeline;
  /** Up to three of the timeline's columns, each with the name of the row's value that it must equal. */
  readonly keys: Readonly<Record<string, string>>;
  /** The name of the row's value that says as of when. Nothing known later is seen. */
  readonly at: string;
} & (
  | {
      /** The last fact, or nulls. The timeline has at most one for each key and minute. */
      readonly kind: 'latest';
    }
  | {
      /** Totals of whole numbers, which every engine adds up alike. They are 0 where there is no fact. */
      readonly kind: 'sum';
      /** Counts only what became known in this many minutes up to `at`. */
      readonly minutes?: number;
    }
);

/** A SQL expression over a row's inputs, look-ups and other formulas. expression.ts says what it may contain. */
export interface Formula {
  readonly kind: 'formula';
  readonly name: string;
  readonly sql: string;
}

export type Definition = Lookup | Formula;
