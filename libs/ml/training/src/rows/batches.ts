import { type Training, withExamples } from '../training';
import { counted, type ReadRequest, readRows, type RowsWithExtras } from './read';

/** The rows of a part, one feature file at a time, so that a part of any size can be gone through. */
export async function* readBatches(training: Training, request: ReadRequest): AsyncGenerator<RowsWithExtras> {
  const { table } = training;
  const read = (key: string): Promise<RowsWithExtras | undefined> =>
    withExamples({ ...training, table: { ...table, files: [key] } }, async (file) => {
      const part = await counted(file, request.part);
      return part.rows ? readRows(file, { ...request, part }) : undefined;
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
