import { TarmacError } from '@tarmac/core';
import type { Session } from '@tarmac/engine';
import { codeSql } from '@tarmac/models';

/** What `--by` takes, as SQL for a text that sorts in the order of its groups. */
const KEYS = new Map(
  Object.entries({
    carrier: 'carrier',
    airport: 'origin',
    origin: 'origin',
    dest: 'dest',
    hour: "printf('%02d', sched_dep_local // 100)",
    weekday: "strftime(flight_date, '%u %a')",
    month: "strftime(flight_date, '%Y-%m')",
    day: "strftime(flight_date, '%Y-%m-%d')",
  }),
);

export interface Groups {
  readonly names: readonly string[];
  /** SQL for a flight's index into `names`. */
  readonly sql: string;
}

/** The groups into which a key parts the flights of `outcomes`. With no key there are none. */
export async function readGroups(session: Session, key: string | undefined): Promise<Groups> {
  if (key === undefined) return { names: [], sql: 'NULL' };
  if (!KEYS.has(key)) {
    throw new TarmacError('invalid_usage', `Flights cannot be grouped by ${JSON.stringify(key)}.`, {
      fix: `Give --by one of ${[...KEYS.keys()].join(', ')}.`,
    });
  }
  const text = `coalesce(${KEYS.get(key)}, 'unknown')`;
  const rows = await session.all<{ name: string }>(`SELECT DISTINCT ${text} AS name FROM outcomes ORDER BY 1`);
  const names = rows.map(({ name }) => name);
  return { names, sql: codeSql(text, names) };
}
