import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withEmbeddedContext } from '@tarmac/engine';
import { ingest } from '@tarmac/ingest';
import { FolderLake } from '@tarmac/lake';
import { parseRecipe } from '@tarmac/models/recipes';
import { train } from '@tarmac/training';
import { scratchFolders } from '../../../foundation/core/test/scratch';
import { smallAirline } from '../../../data/ingest/test/small-airline';

const newFolder = scratchFolders();

/** 100 flights a day from 1 to 28 March 2024. The columns of the delays are 7 and 9. */
export const [HEADER, ...FLIGHTS] = smallAirline('2024-03')
  .trim()
  .split('\n')
  .map((line) => line.split(','));

export const dayOf = (flight) => Number(flight[0].slice(8));

/** A recipe that trains in a moment. */
export const QUICK = `
features: { groups: [], include: [dep_minute, carrier, origin, dest, inbound_left_late] }
model: { boosted_trees: { trees: 20 }, random_forest: { trees: 5 } }`;

export async function lakeOf(flights = FLIGHTS) {
  const folder = newFolder();
  const [lake, file] = [new FolderLake(join(folder, 'lake')), join(folder, 'flights.csv')];
  writeFileSync(file, [HEADER, ...flights].join('\n'));
  await withEmbeddedContext(lake, {}, (context) => ingest(context, [file]));
  return lake;
}

/** Gives the result, and the notes and warnings as `said`. */
export async function trainOn(lake, sets = [], { threads, signal, memoryBytes, ...options } = {}) {
  const said = [];
  const report = ({ kind, message }) => kind !== 'progress' && said.push(message);
  const result = await withEmbeddedContext(lake, { threads, signal, report }, (context) => {
    // DuckDB itself could not work in as little as these few flights' bins take.
    if (memoryBytes) Object.assign(context.duckdb, { memoryBytes });
    return train(context, parseRecipe(QUICK, sets), options);
  });
  return { ...result, said: said.join('\n') };
}
