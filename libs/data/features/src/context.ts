import type { Session } from '@tarmac/engine';
import {
  attachTable,
  byTable,
  type Catalog,
  FACT_TABLE_NAMES,
  INPUT_TABLE_NAMES,
  type InputTableName,
  type Partition,
} from '@tarmac/engine/tables';
import type { Lake } from '@tarmac/lake';
import { reachOf } from './base-tables';
import { dateOf, dayOf, type DaySpan } from './days';
import { DAY } from './group';
import { longestLeadOf } from './legs';
import type { Moment } from './settings';

/** The partitions that the features of some flights depend on. */
export type JoinContext = Pick<Catalog['tables'], InputTableName>;

/** The span of the flights of these dates. A local date is up to a day from its UTC date. */
export function spanOf(firstDate: string, lastDate: string, moment: Moment): DaySpan {
  return { first: dayOf(firstDate) - 1 - Math.ceil(longestLeadOf(moment) / DAY), last: dayOf(lastDate) + 1 };
}

function hasOutcomes({ filled }: Partition): boolean {
  return filled.includes('dep_delay_min') || filled.includes('arr_delay_min');
}

/** The months around a span and, for the history, the last four with outcomes that lie wholly before its first days. */
export function contextOf({ tables }: Catalog, span: DaySpan, history = true): JoinContext {
  const { first, last } = reachOf(span);
  const [from, to] = [first, last].map((day) => dateOf(day).slice(0, 7)) as [string, string];
  const around = ({ name }: Partition): boolean => name >= from && name <= to;
  const earlier = tables.flights.filter((month) => history && month.name < from && hasOutcomes(month)).slice(-4);
  const facts = byTable(FACT_TABLE_NAMES, (table) => tables[table].filter(around));
  return { ...facts, flights: [...earlier, ...facts.flights], airports: tables.airports };
}

/** Makes the context's tables readable under their own names, after `prefix`. */
export async function attachContext(session: Session, lake: Lake, context: JoinContext, prefix = ''): Promise<void> {
  for (const table of INPUT_TABLE_NAMES) {
    await attachTable(session, lake, table, context[table], prefix + table);
  }
}
