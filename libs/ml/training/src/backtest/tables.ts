import { TarmacError } from '@tarmac/core';
import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { attachTable, type Catalog, FACT_TABLE_NAMES, FACT_TABLES } from '@tarmac/engine/tables';
import { type FeatureSettings, type Feed, flightsShownBy } from '@tarmac/features';
import type { Lake } from '@tarmac/lake';
import { delayColumn, labelSql } from '@tarmac/models';
import { isForecast, type Recipe } from '@tarmac/models/recipes';
import { passing, populationFilters } from '../rows/filters';
import type { Day, Fold } from './folds';

/**
 * Defines `all_flights` and its like, which hold the truth, and `outcomes`: the flights that the recipe asks about,
 * with a `target` and a `delay` where they have one. A forecast is asked about cancelled flights too.
 */
export async function defineTruth(session: Session, lake: Lake, { tables }: Catalog, recipe: Recipe): Promise<void> {
  for (const table of FACT_TABLE_NAMES) await attachTable(session, lake, table, tables[table], `all_${table}`);
  await attachTable(session, lake, 'airports', tables.airports);
  const target = isForecast(recipe) ? { ...recipe.target, kind: 'cancelled' as const } : recipe.target;
  const sql = `
    SELECT * EXCLUDE (label, departure_at, predicted_utc) FROM (
      SELECT *, ${labelSql(recipe.target, duckDbDialect)} AS target, ${delayColumn(target)} AS delay,
        ${labelSql(target, duckDbDialect)} AS label, ${duckDbDialect.epochMinutes('sched_dep_utc')} AS departure_at,
        sched_dep_utc AS predicted_utc
      FROM all_flights)
    WHERE ${passing(populationFilters({ ...recipe, target }))}`;
  await session.define({ name: 'outcomes', sql, view: true });
}

export async function readDays(session: Session): Promise<Day[]> {
  const days = await session.all<Day>(
    'SELECT flight_date AS date, count(*) AS flights FROM outcomes GROUP BY 1 HAVING count(target) > 0 ORDER BY 1',
  );
  if (days.length) return days;
  throw new TarmacError('invalid_input', 'None of the flights that the recipe asks about has an outcome.', {
    fix: "Ingest flights that have flown, or loosen the recipe's `rows`.",
  });
}

/** Defines the tables that answers are made from: the history up to the cut, and later only what the feed shows. */
export async function defineKnown(session: Session, { cut, feedFrom }: Fold, feed: Feed): Promise<void> {
  for (const table of FACT_TABLE_NAMES) {
    const { time } = FACT_TABLES[table];
    const later = `(FROM all_${table} WHERE ${time} >= DATE '${feedFrom}')`;
    const fed = table === 'flights' ? flightsShownBy(feed, later) : `FROM ${later} WHERE ${!feed.noWeather}`;
    const sql = `FROM all_${table} WHERE ${time} < DATE '${cut}' UNION ALL BY NAME (${fed})`;
    await session.define({ name: table, sql, view: true });
  }
}

/** Only features that know of coverage can be told that status comes late. */
export function checkFeedFits({ coverage }: FeatureSettings, name: string, { lateMinutes }: Feed): void {
  if (!lateMinutes || coverage) return;
  throw new TarmacError('invalid_usage', `The feed ${name} needs a recipe that works out coverage.`, {
    fix: 'Use the recipe `forecast`, or add --set features.coverage=true.',
  });
}

/** A feed that covers no flight is most likely a slip in a code. */
export async function checkFeedCodes(
  session: Session,
  name: string,
  { carriers = [], airports = [] }: Feed,
): Promise<void> {
  const codes = [...carriers.map((code) => [code, 'carrier']), ...airports.map((code) => [code, 'origin, dest'])];
  for (const [code, columns] of codes) {
    const found = await session.all(`SELECT 1 FROM all_flights WHERE ? IN (${columns}) LIMIT 1`, [code!]);
    if (found.length) continue;
    throw new TarmacError('invalid_input', `The feed ${name} names ${code}, and the lake has no such flight.`, {
      fix: '`tarmac explore` lists the carriers and airports that it has.',
    });
  }
}
