import { TarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import { readCatalog, type TableName } from '@tarmac/engine/tables';
import { type Destination, destinationOf, exportFlightRows, exportTable, type FileFormat } from '@tarmac/explore';
import type { GlobalOptions } from '../shell/options';
import { performOnLake } from '../shell/perform';
import { formatCount } from '../text/format';

interface ExportFlags extends GlobalOptions {
  readonly out: string;
  readonly format?: FileFormat;
  readonly recipe?: string;
  readonly set?: readonly string[];
}

async function exportFeatures(context: StageContext, flags: ExportFlags, destination: Destination): Promise<number> {
  const { DEFAULT_RECIPE, featureRequestOf, loadRecipe } = await import('@tarmac/models/recipes');
  const { joinFeatures, selectFeatures } = await import('@tarmac/features');
  const recipe = await loadRecipe(flags.recipe ?? DEFAULT_RECIPE, flags.set ?? []);
  const catalog = await readCatalog(context.lake);
  if (catalog.tables.flights.length === 0) {
    throw new TarmacError('not_found', `The lake ${context.lake.location} has no flights.`, {
      fix: 'Run `tarmac ingest` first.',
    });
  }
  const { spec, omitted } = selectFeatures(featureRequestOf(recipe), catalog);
  for (const message of omitted) context.report({ kind: 'note', message });
  return exportFlightRows(context, (await joinFeatures(context, spec, catalog)).files, destination);
}

export async function exportAction(table: TableName | 'features', flags: ExportFlags): Promise<void> {
  if (table !== 'features' && (flags.recipe ?? flags.set)) {
    throw new TarmacError('invalid_usage', `A recipe has no bearing on ${table}.`, {
      fix: 'Export features, or leave out --recipe and --set.',
    });
  }
  const destination = await destinationOf(flags.out, flags.format);
  await performOnLake(flags, async (context) => {
    const rows = await (table === 'features'
      ? exportFeatures(context, flags, destination)
      : exportTable(context, table, destination));
    return {
      json: { table, file: destination.path, format: destination.format, rows },
      text: `Wrote ${formatCount(rows)} rows of ${table} to ${destination.path}.`,
    };
  });
}
