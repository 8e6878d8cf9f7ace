import type { Coverage, Rejects } from '@tarmac/contracts';
import { attachTable, type Partition, readCatalog } from '@tarmac/engine/tables';
import type { Sources } from './sources';

const LISTED_REJECTS = 100;

function rowsIn(partitions: readonly Partition[], month: string): number {
  return partitions.find(({ name }) => name === month)?.rows ?? 0;
}

export async function coverage({ lake, duckdb, signal }: Sources): Promise<Coverage> {
  const { tables } = await readCatalog(lake);
  const names = new Set([...tables.flights, ...tables.weather].map(({ name }) => name));
  const months = [...names].sort().map((month) => ({
    month,
    flights: rowsIn(tables.flights, month),
    weather_reports: rowsIn(tables.weather, month),
  }));
  return duckdb.session(signal, async (session) => {
    await attachTable(session, lake, 'airports', tables.airports);
    await attachTable(session, lake, 'rejects', tables.rejects);
    const counts = await session.one<Omit<Coverage, 'months' | 'rejects'>>(
      'SELECT count(*) AS airports, count(station) AS airports_with_weather, (SELECT count(*) FROM rejects) AS rejected_rows FROM airports',
    );
    const rejects = await session.all<Rejects>(`
      SELECT file, reason, count(*) AS rows, min(line) AS first_line FROM rejects
      GROUP BY ALL ORDER BY rows DESC, file, reason LIMIT ${LISTED_REJECTS}`);
    return { months, ...counts, rejects };
  });
}
