import { createHash } from 'node:crypto';
import { parquetScan, type Session } from '@tarmac/engine';
import { damaged } from './archives';
import type { Leaf } from './discover';
import { fileItem, pathOf, type Workspace } from './item';
import { checkUnpacked } from './limits';
import { type Content, loadInOrder, NO_FAULT, pathLiteral, type Sheet } from './sheet';

async function hashOfFile(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of fileItem(path, path, 0).open()) hash.update(chunk);
  return hash.digest('hex');
}

/** A row's line is its place in the file. */
export async function parquetSheet(leaf: Leaf, session: Session, workspace: Workspace): Promise<Sheet> {
  const path = await pathOf(leaf, workspace);
  const explain = (error: unknown): never => {
    workspace.signal.throwIfAborted();
    throw damaged(leaf.name, 'Parquet file', error);
  };
  const described = await session.all<{ column_name: string }>(`DESCRIBE FROM ${parquetScan([path])}`).catch(explain);
  const header = described.map((column) => column.column_name);
  const { rows } = await session.one<{ rows: number }>(
    `SELECT num_rows AS rows FROM parquet_file_metadata(${pathLiteral(path)})`,
  );
  // Parquet packs repeated rows into almost nothing. As text, each cell would take a byte at the least.
  checkUnpacked(leaf.name, rows * header.length, leaf.packedBytes);

  const load: Content['load'] = async (loading, name, selection) => {
    const { columns } = selection;
    const cells = columns.map((at) => `nullif(CAST(#${at + 1} AS VARCHAR), '') AS c${at}`);
    const scan = `SELECT ${cells.join(', ')}, false AS blank, ${NO_FAULT} FROM ${parquetScan([path])}`;
    await loadInOrder(loading, name, { scan, selection, firstLine: 1 }).catch(explain);
    return undefined;
  };
  const open = async (): Promise<Content> => ({ hash: await hashOfFile(path), load, release: () => Promise.resolve() });
  return { name: leaf.name, header, preamble: [], sample: [], decimalComma: false, open };
}
