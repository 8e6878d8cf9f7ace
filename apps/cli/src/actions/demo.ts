import { sep } from 'node:path';
import { TarmacError } from '@tarmac/core';
import { readCatalog } from '@tarmac/engine/tables';
import { SAMPLE_YEAR, sampleFiles } from '@tarmac/ingest';
import { type Lake, openLake } from '@tarmac/lake';
import type { GlobalOptions } from '../shell/options';
import { performOnBackend } from '../shell/perform';
import { paragraphs } from '../text/format';
import { describePipeline } from '../text/training';
import { type TrainFlags, trainRequestOf } from './train';

/** The sample would otherwise become part of every later model of someone's own lake. */
async function refuseOtherData(lake: Lake): Promise<void> {
  const { flights } = (await readCatalog(lake)).tables;
  if (flights.every(({ name }) => name.startsWith(SAMPLE_YEAR))) return;
  throw new TarmacError('invalid_usage', `The lake at ${lake.location} holds other flights than the demo's.`, {
    fix: 'Give the demo a lake of its own, as in `tarmac demo --lake demo-lake`.',
  });
}

const shellQuote = (word: string): string => (/^[\w./:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

function nextSteps({ lake }: GlobalOptions): string {
  const script = process.argv[1] ?? '';
  // In a clone, nothing called `tarmac` is on the PATH.
  const command = script.endsWith('.js') ? `node ${shellQuote(script.replace(process.cwd() + sep, ''))}` : 'tarmac';
  const option = lake === 'tarmac-lake' ? '' : ` --lake ${shellQuote(lake)}`;
  return [
    'Ask about a flight:',
    `  ${command} predict --carrier B6 --origin JFK --dest LAX --date 2013-12-14 --time 18:00${option}`,
    'Run it on your own files, in a lake of their own:',
    `  ${command} run FOLDER --lake my-lake`,
    'Open the web app at http://127.0.0.1:8080 after:',
    `  ${command} serve${option}`,
  ].join('\n');
}

export function demo(flags: GlobalOptions & TrainFlags): Promise<void> {
  return performOnBackend(flags, async (backend, { signal, report }) => {
    await refuseOtherData(await openLake(flags.lake));
    const request = await trainRequestOf(flags);
    const onFetch = (): void => report({ kind: 'progress', message: 'Fetching nycflights13' });
    const paths = await sampleFiles({ signal, onFetch });
    const result = await (await backend.pipeline()).run({ ...request, paths, options: {} });
    return { json: result, text: paragraphs(describePipeline(result), nextSteps(flags)) };
  });
}
