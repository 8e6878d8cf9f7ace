import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { systemCodeOf, TarmacError } from '@tarmac/core';
import { bunzipped, gunzipped, untar, zipMembers } from './archives';
import { fileItem, headOf, type Item, pathOf, type Workspace } from './item';
import { beyondLimit, LIMITS, megabytes } from './limits';
import { worksheets } from './workbook';

/** A path, or a path with the name that messages and the `rejects` table give it. */
export type InputFile = string | { readonly path: string; readonly name: string };

/** An item that is no archive, with its first bytes. */
export interface Leaf extends Item {
  readonly head: Buffer;
}

const HEAD_BYTES = 1 << 18;
/** What operating systems and spreadsheets leave beside people's files. */
const CLUTTER = /(^|\/)(\.[^./]|__MACOSX|~\$|Thumbs\.db$|desktop\.ini$|_SUCCESS$)/;
const UNREAD_ARCHIVES = { '377abcaf271c': '7z', '52617221': 'RAR', fd377a585a00: 'xz', '28b52ffd': 'Zstandard' };

async function* walk(name: string, path: string, visited: Set<string>): AsyncGenerator<Item> {
  const found = await stat(path);
  if (found.isFile()) yield fileItem(name, path, found.size);
  const folder = found.isDirectory() && (await realpath(path));
  if (!folder || visited.has(folder)) return;
  visited.add(folder);
  for (const child of (await readdir(path)).sort()) {
    if (!CLUTTER.test(child)) yield* walk(join(name, child), join(path, child), visited);
  }
}

/** A file, or all the files below a folder but those in `ignored` folders, in the order of their names. */
export async function listFiles(input: InputFile, ignored: readonly string[], workspace: Workspace): Promise<Item[]> {
  const { name, path } = typeof input === 'string' ? { name: input, path: input } : input;
  const visited = new Set(await Promise.all(ignored.map((folder) => realpath(folder).catch(() => folder))));
  const items: Item[] = [];
  try {
    const found = await stat(path);
    // A pipe can be read only once.
    if (found.isFIFO() || found.isSocket()) {
      const copy = await pathOf({ ...fileItem(name, path, 0), path: undefined }, workspace);
      return [fileItem(name, copy, (await stat(copy)).size)];
    }
    for await (const item of walk(name, path, visited)) items.push(item);
  } catch (error) {
    const code = systemCodeOf(error) ?? '';
    if (!['ENOENT', 'ENOTDIR', 'ELOOP'].includes(code)) throw error;
    const file = (error as { path?: string }).path;
    throw new TarmacError('not_found', 'there is no such file or folder.', {
      file: file === path ? name : file,
      fix: 'Check the path.',
    });
  }
  return items;
}

async function zipContents(item: Item, workspace: Workspace): Promise<Item[] | undefined> {
  const path = await pathOf(item, workspace);
  const members = await zipMembers(item, path);
  if (!members.some(({ inner }) => /^(xl\/workbook\.|content\.xml$)/.test(inner))) {
    const isDocument = members.some(({ inner }) => inner === '[Content_Types].xml');
    return isDocument ? undefined : members.filter(({ inner }) => !CLUTTER.test(inner));
  }
  if (members.reduce((sum, { bytes }) => sum + bytes, 0) > LIMITS.documentBytes) {
    throw beyondLimit(item.name, `a workbook may unpack to ${megabytes(LIMITS.documentBytes)}. Save it as CSV.`);
  }
  return worksheets(item, path, workspace);
}

/** What an archive holds, told by its first bytes. Undefined for any other item. */
async function contentsOf(item: Item, head: Buffer, workspace: Workspace): Promise<Item[] | undefined> {
  const magic = head.toString('hex', 0, 8);
  if (magic.startsWith('1f8b')) return [gunzipped(item)];
  if (/^425a683[1-9]/.test(magic)) return [await bunzipped(item)];
  if (/^504b(0304|0506)/.test(magic)) return zipContents(item, workspace);
  if (magic === 'd0cf11e0a1b11ae1' && /\.xls$/i.test(item.name)) {
    return worksheets(item, await pathOf(item, workspace), workspace);
  }
  if (head.toString('latin1', 257, 262) === 'ustar') {
    return listFiles({ name: item.name, path: await untar(item, workspace) }, [], workspace);
  }
  const [, kind] = Object.entries(UNREAD_ARCHIVES).find(([start]) => magic.startsWith(start)) ?? [];
  if (!kind) return undefined;
  throw new TarmacError('invalid_input', `Tarmac does not read ${kind} archives.`, {
    file: item.name,
    fix: 'Unpack it, and ingest what it holds.',
  });
}

/** Looks inside archives, and archives within those. Of most, only the first bytes are unpacked for now. */
export async function* leavesOf(item: Item, workspace: Workspace, depth = 0): AsyncGenerator<Leaf> {
  workspace.signal.throwIfAborted();
  if (depth > LIMITS.nesting) throw beyondLimit(item.name, `it is packed more than ${LIMITS.nesting} times over.`);
  const head = await headOf(item, HEAD_BYTES);
  const contents = await contentsOf(item, head, workspace);
  if (!contents) yield { ...item, head };
  for (const inner of contents ?? []) yield* leavesOf(inner, workspace, depth + 1);
}

export function isWhole({ head }: Leaf): boolean {
  return head.length < HEAD_BYTES;
}
