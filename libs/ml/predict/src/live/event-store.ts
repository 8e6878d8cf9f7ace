import { byTable, FACT_TABLE_NAMES, FACT_TABLES, type FactTableName, SCHEMAS } from '@tarmac/engine/tables';
import { FlightNews } from '../news/flight-news';
import type { EventRow } from './events';
import { mergeEvent, mergeFlights, withFate } from './merge-event';

export type Values = EventRow['values'];

const COLUMNS = byTable(FACT_TABLE_NAMES, (table) => Object.keys(SCHEMAS[table]));
const idsOf = (table: FactTableName): string[] => Object.keys(FACT_TABLES[table].ids);

/** An event bears only on the rows that have its day and its ids. Those are its group, and this is the group's name. */
function groupName({ table, day }: TableDay, values: Values): string {
  return [day, ...idsOf(table).map((column) => values[column])].join(' ');
}

export function groupNameSql(table: FactTableName): string {
  return `concat_ws(' ', CAST(${FACT_TABLES[table].time} AS DATE) - DATE '1970-01-01', ${idsOf(table).join()})`;
}

export interface TableDay {
  readonly table: FactTableName;
  /** Days since 1970. */
  readonly day: number;
}

export interface Group {
  readonly name: string;
  /** By their keys. */
  readonly rows: Map<string, Values>;
}

/** What an event did to the store. `values` has the whole row, as it is now. */
export interface RowChange extends TableDay {
  readonly values: Values;
  readonly earlier: Values;
  readonly group: Group;
  readonly columns: readonly string[];
}

/** A day's rows as they were at one moment, each with its key. */
export interface StoredDay extends TableDay {
  readonly rows: readonly (readonly [key: string, values: Values])[];
  readonly news: ReturnType<FlightNews['rowsOf']>;
}

export interface DayState extends TableDay {
  /** The position in the log of the entry that last changed it, and when that was read. */
  position: number;
  changedMs: number;
  readonly groups: ReadonlyMap<string, Group>;
}

interface Day extends DayState {
  readonly groups: Map<string, Group>;
}

interface Merged {
  readonly key: string;
  readonly earlier: Values | undefined;
  readonly values: Values;
}

function mergeRow(event: EventRow, { rows }: Group): Merged {
  const earlier = rows.get(event.key);
  return { key: event.key, earlier, values: mergeEvent(earlier, event) };
}

/** The row of an event's time that has a number if the event has none, or the reverse. Of several, the lowest number. */
function twinOf({ values }: EventRow, { rows }: Group): [key: string, values: Values] | undefined {
  const isNumbered = (row: Values): boolean => row['flight_number'] !== undefined;
  return [...rows]
    .filter(([, row]) => row['sched_dep_utc'] === values['sched_dep_utc'] && isNumbered(row) !== isNumbered(values))
    .sort(([, a], [, b]) => Number(a['flight_number']) - Number(b['flight_number']))[0];
}

/** The latest state of every row that events have told of, and that is not in the lake's tables yet. */
export class EventStore {
  /** Goes up whenever the rows are replaced wholesale. */
  generation = 0;
  news = new FlightNews();
  private tables = byTable(FACT_TABLE_NAMES, () => new Map<number, Day>());

  get days(): DayState[] {
    return Object.values(this.tables).flatMap((days) => [...days.values()]);
  }

  /** Merges an event in. It gives nothing if the event leaves its row as it was. */
  add(event: EventRow, position = Infinity): RowChange | undefined {
    const { table, day } = event;
    const group = this.groupOf(event, event.values);
    const { key, earlier, values } = table === 'flights' ? this.mergeFlight(event, group) : mergeRow(event, group);
    group.rows.set(key, values);
    Object.assign(this.tables[table].get(day)!, { position, changedMs: Date.now() });
    const columns = COLUMNS[table].filter((name) => values[name] !== earlier?.[name]);
    return columns.length ? { table, day, values, earlier: earlier ?? {}, group, columns } : undefined;
  }

  /** The days that pass a test, as they are now. Later events do not change what this gives. */
  copy(test: (day: TableDay) => boolean = () => true): StoredDay[] {
    return this.days.filter(test).map(({ table, day }) => {
      const rows: [string, Values][] = [];
      for (const group of this.tables[table].get(day)!.groups.values()) for (const row of group.rows) rows.push(row);
      return { table, day, rows, news: table === 'flights' ? this.news.rowsOf(day) : [] };
    });
  }

  /** Starts over from a copy that was made before the entry at `position`. */
  restore(days: readonly StoredDay[], position: number): void {
    this.generation++;
    this.tables = byTable(FACT_TABLE_NAMES, () => new Map<number, Day>());
    for (const stored of days)
      for (const [key, values] of stored.rows) this.groupOf(stored, values).rows.set(key, values);
    this.news = new FlightNews();
    for (const { day, news } of days) this.news.restore(day, news);
    for (const day of this.days) Object.assign(day, { position: position - 1 });
  }

  forget({ table, day }: TableDay): void {
    this.tables[table].delete(day);
    if (table === 'flights') this.news.forget(day);
  }

  /** Events with and without a number are of one flight if they have its carrier, route and time. */
  private mergeFlight(event: EventRow, group: Group): Merged {
    const [twinKey, twin] = twinOf(event, group) ?? [];
    if (twin && event.values['flight_number'] === undefined) {
      const values = { ...event.values, flight_number: twin['flight_number'] };
      return this.mergeFlight({ ...event, key: twinKey!, values }, group);
    }
    const own = group.rows.get(event.key);
    if (twin) {
      group.rows.delete(twinKey!);
      this.news.number(event);
    }
    const merged = mergeEvent(own && twin ? mergeFlights(own, twin) : (own ?? twin), event);
    return { key: event.key, earlier: twin ?? own, values: withFate(merged, this.news.add(event), event.received) };
  }

  private groupOf({ table, day }: TableDay, values: Values): Group {
    const days = this.tables[table];
    if (!days.has(day)) days.set(day, { table, day, groups: new Map(), position: 0, changedMs: Date.now() });
    const { groups } = days.get(day)!;
    const name = groupName({ table, day }, values);
    return groups.get(name) ?? groups.set(name, { name, rows: new Map() }).get(name)!;
  }
}
