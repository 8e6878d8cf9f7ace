import { readFile } from 'node:fs/promises';
import { messageOf, TarmacError } from '@tarmac/core';
import type { IngestOptions } from '@tarmac/ingest';

/** What `addIngestOptions` gives. */
export interface IngestFlags extends Omit<IngestOptions, 'mapping' | 'zones'> {
  readonly map?: readonly string[];
  readonly mapping?: string;
  readonly zone?: readonly string[];
}

function pairsOf(flag: string, example: string, values: readonly string[] = []): [string, string][] {
  return values.map((text) => {
    const [, key, value] = /^\s*([^=]+?)\s*=(.+)$/s.exec(text) ?? [];
    if (key && value) return [key, value.trim()];
    throw new TarmacError('invalid_usage', `${flag} cannot take ${JSON.stringify(text)}.`, {
      fix: `Write it as in ${flag} ${example}.`,
    });
  });
}

async function readMapping(file: string): Promise<[string, string][]> {
  const fix = 'A mapping is YAML or JSON with a line such as `origin: From` for each field.';
  try {
    const { parse } = await import('yaml');
    const mapping: unknown = parse(await readFile(file, 'utf8'), { schema: 'failsafe' });
    const entries = typeof mapping === 'object' && mapping !== null ? Object.entries(mapping) : [];
    if (entries.length && entries.every(([, column]) => typeof column === 'string'))
      return entries as [string, string][];
  } catch (error) {
    throw new TarmacError('invalid_input', `it cannot be read (${messageOf(error).split('\n')[0]}).`, { file, fix });
  }
  throw new TarmacError('invalid_input', 'it does not pair fields with columns.', { file, fix });
}

export async function ingestOptionsOf(flags: IngestFlags): Promise<IngestOptions> {
  const { dateOrder, weatherZone, metarMonth, station, force, replace, skipUnreadable } = flags;
  const mapping = [
    ...(flags.mapping ? await readMapping(flags.mapping) : []),
    ...pairsOf('--map', 'origin=From', flags.map),
  ];
  const zones = pairsOf('--zone', 'XYZ=America/Chicago', flags.zone).map(
    ([code, zone]) => [code.toUpperCase(), zone] as const,
  );
  return {
    dateOrder,
    mapping: mapping.length ? Object.fromEntries(mapping) : undefined,
    zones: zones.length ? Object.fromEntries(zones) : undefined,
    weatherZone,
    metarMonth,
    station,
    force,
    replace,
    skipUnreadable,
  };
}
