import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DuckDb, DuckDbEngine, type StageContext } from '@tarmac/engine';
import { attachTable, readCatalog, SCHEMAS, type TableName } from '@tarmac/engine/tables';
import { ingest, type IngestOptions } from '@tarmac/ingest';
import { FolderLake } from '@tarmac/lake';

export type Files = Record<string, string | Buffer>;

/** An empty lake beside a folder for input files. */
export class TestLake {
  readonly context: StageContext;
  /** The notes and warnings of the latest ingest. */
  said = '';

  constructor(
    readonly folder: string,
    duckdb: DuckDb,
  ) {
    const lake = new FolderLake(join(folder, 'lake'));
    this.context = {
      lake,
      duckdb,
      engine: new DuckDbEngine(duckdb, lake),
      signal: new AbortController().signal,
      report: (event) => void (this.said += event.kind === 'progress' ? '' : `${event.kind}: ${event.message}\n`),
    };
  }

  /** Writes files, and gives them as inputs under their own short names. */
  write(files: Files) {
    const folder = mkdtempSync(join(this.folder, 'files-'));
    return Object.entries(files).map(([name, content]) => {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
      return { name, path: join(folder, name) };
    });
  }

  ingest(files: Files, options?: IngestOptions) {
    this.said = '';
    return ingest(this.context, this.write(files), options);
  }

  catalog() {
    return readCatalog(this.context.lake);
  }

  async query(sql: string) {
    const { lake, duckdb, signal } = this.context;
    const { tables } = await this.catalog();
    return duckdb.session(signal, async (session) => {
      for (const table of Object.keys(SCHEMAS) as TableName[]) await attachTable(session, lake, table, tables[table]);
      return session.all<Record<string, unknown>>(sql);
    });
  }

  /** The values of a query's first column. */
  async values(sql: string) {
    return (await this.query(sql)).map((row) => Object.values(row)[0]);
  }

  flights() {
    return this.query('FROM flights ORDER BY flight_number, sched_dep_utc');
  }

  weather() {
    return this.query('FROM weather ORDER BY station, observed_utc');
  }
}

/** Call at the top of a test file. Gives a maker of lakes, which are removed after the file's tests. */
export function testLakes(): () => TestLake {
  const root = mkdtempSync(join(tmpdir(), 'tarmac-test-'));
  let duckdb: DuckDb;
  beforeAll(async () => void (duckdb = await DuckDb.open()));
  afterAll(async () => {
    await duckdb.close();
    rmSync(root, { recursive: true, force: true });
  });
  return () => new TestLake(mkdtempSync(join(root, 'case-')), duckdb);
}

export function lines(...rows: string[]): string {
  return `${rows.join('\n')}\n`;
}
