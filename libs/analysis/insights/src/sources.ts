import type { Session, StageContext } from '@tarmac/engine';
import { attachTable, readCatalog } from '@tarmac/engine/tables';
import type { PushedEvents } from './pushed-events';

export interface Sources extends Pick<StageContext, 'lake' | 'duckdb' | 'signal'> {
  readonly events: PushedEvents;
}

/** Runs `work` where `flights` holds the lake's last few months. */
export function withLastMonths<T>(
  { lake, duckdb, signal }: Sources,
  months: number,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  return duckdb.session(signal, async (session) => {
    const { tables } = await readCatalog(lake);
    await attachTable(session, lake, 'flights', tables.flights.slice(-months));
    await attachTable(session, lake, 'airports', tables.airports);
    return work(session);
  });
}
