import { duckDbDialect } from '@tarmac/engine/sql';
import type { Lesson } from '../learn';
import { examplesStep } from './examples';
import { counted, type ReadRequest, readRows, type RowsWithExtras } from './read';

/** The rows of a part, one feature file at a time, so that a part of any size can be gone through. */
export async function* readBatches(
  { context: { duckdb, lake, signal }, source, table }: Lesson,
  request: ReadRequest,
): AsyncGenerator<RowsWithExtras> {
  const read = (key: string): Promise<RowsWithExtras | undefined> =>
    duckdb.session(signal, async (session) => {
      await session.attach('features', [await lake.localPath(key)]);
      await session.define(examplesStep(source.recipe.target, duckDbDialect));
      const part = await counted({ ...source, session }, request.part);
      return part.rows ? readRows({ ...source, session }, { ...request, part }) : undefined;
    });
  const begin = (key: string): ReturnType<typeof read> => {
    const reading = read(key);
    // A failure is thrown when its turn comes.
    reading.catch(() => undefined);
    return reading;
  };
  const keys = [...table.files];
  // DuckDB reads the next files while JavaScript works on this one.
  const ahead = keys.splice(0, 2).map(begin);
  try {
    while (ahead.length) {
      const rows = await ahead.shift();
      ahead.push(...keys.splice(0, 1).map(begin));
      if (rows) yield rows;
    }
  } finally {
    await Promise.allSettled(ahead);
  }
}
