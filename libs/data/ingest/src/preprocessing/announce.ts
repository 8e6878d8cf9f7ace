import { entryOf } from '@tarmac/airports';
import type { StageContext, StageEvent } from '@tarmac/engine';
import { type Catalog, FACT_TABLE_NAMES } from '@tarmac/engine/tables';
import { WITHDRAWAL_LIMIT_PERCENT } from './flights/withdrawals';
import type { Revision } from './revise';
import { counted, sumOf } from './summary';

const note = (message: string): StageEvent => ({ kind: 'note', message });
const warning = (message: string): StageEvent => ({ kind: 'warning', message });

function replacedRows({ updated }: Revision): StageEvent[] {
  return FACT_TABLE_NAMES.flatMap((table) =>
    updated[table].changes.flatMap(({ month, rows_added: added, rows_changed: changed, rows_removed: removed }) => {
      if (changed + removed === 0) return [];
      const what = `In ${table} of ${month}, ${counted(changed + removed, 'earlier row')} gave way to ${counted(added + changed, 'new row')}.`;
      return note(
        removed ? `${what} That removes ${counted(removed, 'row')}; \`tarmac undo\` takes this ingest back.` : what,
      );
    }),
  );
}

function sparedFlights({ updated, given }: Revision): StageEvent[] {
  return updated.flights.spared.flatMap(({ month, batch, flights }) => {
    const own = given.filter(
      (source) =>
        source.kind === 'flights' && source.batch === batch && source.parts.some((part) => part.month === month),
    );
    if (own.length === 0) return [];
    const lack = own.length > 1 ? 'These files lack' : `${own[0]!.name} lacks`;
    return warning(
      `${lack} ${counted(flights, 'flight')} that the lake has for ${month}, and none was withdrawn. Unasked, a correction ` +
        `withdraws at most ${WITHDRAWAL_LIMIT_PERCENT}% of a month, and nothing if it looks cut off or filtered. ` +
        'A schedule withdraws no flight that has an outcome. To withdraw what it lacks, ingest it again with --replace.',
    );
  });
}

/** A file that is given again keeps its place, so a later `--replace` with other values still holds. */
function stillReplaced({ given, catalog: { sources = [] } }: Revision): StageEvent[] {
  return given.flatMap(({ name, kind, batch, parts }) => {
    const later = sources.find(
      (other) => other.batch > batch && parts.some(({ month }) => other.replaces?.includes(month)),
    );
    if (kind !== 'flights' || !later || given.includes(later)) return [];
    return warning(
      `${later.name} came after ${name} with --replace, and any flights that it withdrew stay out. ` +
        `To bring them back, with the values of ${name}, ingest that with --force.`,
    );
  });
}

function suppliedRejects(before: Catalog, { catalog }: Revision): StageEvent[] {
  const open = (of: Catalog, id: string): number => of.tables.rejects.find(({ name }) => name === id)?.rows ?? 0;
  const had = new Set(before.sources?.map(({ id }) => id));
  const rows = sumOf(
    catalog.sources ?? [],
    ({ id, rejects }) => rejects && (had.has(id) ? open(before, id) : rejects) - open(catalog, id),
  );
  return rows
    ? [
        note(
          `This supplies ${counted(rows, 'row')} that had been rejected, so \`rejects\` no longer lists ${rows > 1 ? 'them' : 'it'}.`,
        ),
      ]
    : [];
}

function unnamedCarriers({ given, references }: Revision): StageEvent[] {
  const id = given.flatMap(({ airlineIds = [] }) => airlineIds).find((each) => !entryOf(references.airlines, each));
  if (!id) return [];
  return [
    warning(
      `Carriers are known by their BTS ids, such as ${id}. Ingest L_AIRLINE_ID.csv, at any time, to give them their codes.`,
    ),
  ];
}

/** Says what an ingest did to the rows that the lake had, and what it left undone. */
export function announce({ report }: StageContext, before: Catalog, revision: Revision): void {
  const events = [
    replacedRows(revision),
    sparedFlights(revision),
    stillReplaced(revision),
    suppliedRejects(before, revision),
    unnamedCarriers(revision),
  ];
  for (const event of events.flat()) report(event);
}
