import type { DuckDBPreparedStatement } from '@duckdb/node-api';
import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { FACT_TABLES, type FactTableName, SCHEMAS } from '@tarmac/engine/tables';
import { dateOf, type DaySpan, factChangesSql, neighbourhoodOf, reachOf, type TimelineColumns } from '@tarmac/features';
import { type Group, groupNameSql } from './event-store';
import { overlaid } from './overlay';

/** A row as a JSON array: a hash of its neighbourhood, and then its columns. Equal rows are equal texts. */
type Row = string;

/** The rows are read in this many parts, between which questions get a turn. */
const PARTS = 64;

/** Each row after its group's name and a tab. */
function lineOf(table: FactTableName): string {
  const columns = Object.keys(SCHEMAS[table]).join();
  const hash = `hash(coalesce(${neighbourhoodOf(table)}, concat(${columns}))) % ${2 ** 30}`;
  return `concat(${groupNameSql(table)}, chr(9), json_array(${hash}, ${columns}))`;
}

function eachLine(lines: string | null, take: (group: string, row: Row) => void): void {
  for (const line of lines?.split('\n') ?? []) {
    const tab = line.lastIndexOf('\t');
    take(line.slice(0, tab), line.slice(tab + 1));
  }
}

const hashOf = (row: Row): number => parseInt(row.slice(1, 12), 10);
const listOf = (rows: readonly Row[]): string => `[${rows.join()}]`;

/** A query for the rows in a parameter. */
function rowsIn(table: FactTableName, parameter: string): string {
  const columns = Object.entries(SCHEMAS[table]).map(([name, type], at) => `CAST(r[${at + 2}] AS ${type}) AS ${name}`);
  return `SELECT ${columns.join()} FROM (SELECT unnest(from_json(CAST(${parameter} AS VARCHAR), '[["VARCHAR"]]')) AS r)`;
}

function objectsIn(columns: object, json: string): string {
  return `SELECT unnest(from_json(CAST(${json} AS VARCHAR), '${JSON.stringify([columns])}'), recursive := true)`;
}

function append<Key>(lists: Map<Key, Row[]>, key: Key, row: Row): void {
  if (!lists.get(key)?.push(row)) lists.set(key, [row]);
}

/** The rows that are not among `others`, each of which takes one copy away. */
function without(rows: readonly Row[], others: readonly Row[]): Row[] {
  const copies = new Map<Row, number>();
  for (const row of others) copies.set(row, (copies.get(row) ?? 0) + 1);
  return rows.filter((row) => copies.set(row, (copies.get(row) ?? 0) - 1).get(row)! < 0);
}

/**
 * The rows of one table from which a period's timelines were made, so that it can be said how events change them.
 * Planning its two statements costs many times what running them does. DuckDB plans a statement with parameters anew
 * each time if it reads a table, so they read none.
 */
export class HeldTable {
  private readonly byGroup = new Map<string, Row[]>();
  private readonly byNeighbourhood = new Map<number, Row[]>();
  /** The lake's rows of the groups that events have touched. In any other group they are the held rows. */
  private readonly inLake = new Map<string, Row[]>();

  private constructor(
    private readonly overlay: DuckDBPreparedStatement,
    private readonly facts: DuckDBPreparedStatement,
  ) {}

  /** The session has the tables of `attachWithEvents`, and must stay open. */
  static async load(
    session: Session,
    table: FactTableName,
    span: DaySpan,
    timelines: readonly TimelineColumns[],
  ): Promise<HeldTable> {
    const { json } = await session.one<{ json: string }>(
      `SELECT concat('[', string_agg(json_merge_patch('{}', to_json(a))), ']') AS json FROM airports a`,
    );
    const overlay = await session.connection.prepare(`
      WITH _top AS MATERIALIZED (${objectsIn(SCHEMAS[table], '$1')}), _under AS MATERIALIZED (${rowsIn(table, '$2')})
      SELECT string_agg(${lineOf(table)}, chr(10))
      FROM (${overlaid(table, { top: '_top', under: '_under', takesBack: true })})`);
    const facts = await session.connection.prepare(`
      WITH airports AS (${objectsIn(SCHEMAS.airports, duckDbDialect.text(json))}),
        _was AS MATERIALIZED (${rowsIn(table, '$1')}), _is AS MATERIALIZED (${rowsIn(table, '$2')})
      ${factChangesSql({ table, before: '_was', after: '_is' }, span, timelines)}`);
    const held = new HeldTable(overlay, facts);
    await held.read(session, table, reachOf(span));
    return held;
  }

  /** Takes all that events have said of some groups, and gives the text of `factChangesSql`. */
  async update(groups: readonly Group[]): Promise<string> {
    const [old, fresh]: [Row[], Row[]] = [groups.flatMap(({ name }) => this.byGroup.get(name) ?? []), []];
    for (const { name } of groups) if (!this.inLake.has(name)) this.inLake.set(name, this.byGroup.get(name) ?? []);
    const events = JSON.stringify(groups.flatMap(({ rows }) => [...rows.values()]));
    const lines = await textFrom(this.overlay, events, listOf(groups.flatMap(({ name }) => this.inLake.get(name)!)));
    for (const { name } of groups) this.byGroup.delete(name);
    eachLine(lines, (group, row) => {
      append(this.byGroup, group, row);
      fresh.push(row);
    });
    return this.exchange(without(old, fresh), without(fresh, old));
  }

  close(): void {
    for (const statement of [this.overlay, this.facts]) statement.destroySync();
  }

  private async exchange(gone: readonly Row[], come: readonly Row[]): Promise<string> {
    const hashes = [...new Set([...gone, ...come].map(hashOf))];
    const neighbours = (): string => listOf(hashes.flatMap((hash) => this.byNeighbourhood.get(hash) ?? []));
    const before = neighbours();
    for (const row of gone) {
      const rows = this.byNeighbourhood.get(hashOf(row))!;
      rows.splice(rows.indexOf(row), 1);
    }
    for (const row of come) append(this.byNeighbourhood, hashOf(row), row);
    return hashes.length ? ((await textFrom(this.facts, before, neighbours())) ?? '') : '';
  }

  private async read(session: Session, table: FactTableName, { first, last }: DaySpan): Promise<void> {
    const [{ time }, name] = [FACT_TABLES[table], groupNameSql(table)];
    const within = `WHERE ${time} >= DATE '${dateOf(first)}' AND ${time} < DATE '${dateOf(last + 1)}'`;
    const each = async (line: string, rows: string, take: Parameters<typeof eachLine>[1]): Promise<void> => {
      const sql = `SELECT string_agg(${line}, chr(10)) FROM ${rows} GROUP BY hash(${name}) % ${PARTS}`;
      for await (const chunk of await session.connection.run(sql)) {
        for (let part = 0; part < chunk.rowCount; part++) {
          eachLine(chunk.getColumnVector(0).getItem(part) as string, take);
          await session.pause();
        }
      }
    };
    await each(lineOf(table), `${table} ${within}`, (group, row) => {
      append(this.byGroup, group, row);
      append(this.byNeighbourhood, hashOf(row), row);
    });
    await each(`concat(${name}, chr(9))`, `extra_${table} ${within}`, (group) => this.inLake.set(group, []));
    const touched = `lake_${table} ${within} AND ${name} IN (SELECT ${name} FROM extra_${table})`;
    await each(lineOf(table), touched, (group, row) => append(this.inLake, group, row));
  }
}

async function textFrom(statement: DuckDBPreparedStatement, ...values: string[]): Promise<string | null> {
  values.forEach((value, place) => statement.bindVarchar(place + 1, value));
  return (await statement.runAndReadAll()).value(0, 0) as string | null;
}
