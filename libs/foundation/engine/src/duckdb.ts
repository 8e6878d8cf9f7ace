import { mkdtemp, rm } from 'node:fs/promises';
import { totalmem } from 'node:os';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { type Temporary, temporaryFolder } from '@tarmac/core';
import { Session } from './session';

export interface DuckDbOptions {
  /** Beyond this DuckDB, and the fit of trees, spill to disk. */
  readonly memoryBytes?: number;
  readonly threads?: number;
}

/** The embedded database. It holds nothing that outlives a session. */
export class DuckDb {
  private constructor(
    private readonly instance: DuckDBInstance,
    private readonly folder: Temporary,
    /** What was asked for, or else what DuckDB allows itself. */
    readonly memoryBytes: number,
  ) {}

  static async open({ memoryBytes, threads }: DuckDbOptions = {}): Promise<DuckDb> {
    const folder = await temporaryFolder();
    const instance = await DuckDBInstance.create(':memory:', {
      temp_directory: join(folder.path, 'spill'),
      autoinstall_known_extensions: 'false',
      autoload_known_extensions: 'false',
      ...(memoryBytes && { memory_limit: `${memoryBytes}B` }),
      ...(threads && { threads: String(threads) }),
    });
    return new DuckDb(
      instance,
      folder,
      memoryBytes ?? 0.8 * Math.min(totalmem(), process.constrainedMemory() || Infinity),
    );
  }

  /** Runs `work` on a connection of its own. Its TEMP tables and its scratch folder go when it ends. */
  async session<T>(signal: AbortSignal, work: (session: Session) => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    const scratch = await mkdtemp(join(this.folder.path, 'session-'));
    const connection = await this.instance.connect();
    let interrupting: NodeJS.Timeout | undefined;
    // DuckDB forgets an interrupt that comes just before a query starts.
    const interrupt = (): void => void (interrupting = setInterval(() => connection.interrupt(), 20));
    signal.addEventListener('abort', interrupt);
    try {
      await connection.run("SET TimeZone = 'UTC'; SET Calendar = 'gregorian'");
      return await work(new Session(connection, scratch, signal));
    } catch (error) {
      signal.throwIfAborted();
      throw error;
    } finally {
      signal.removeEventListener('abort', interrupt);
      clearInterval(interrupting);
      connection.closeSync();
      await rm(scratch, { recursive: true, force: true });
    }
  }

  async close(): Promise<void> {
    this.instance.closeSync();
    await this.folder.remove();
  }
}
