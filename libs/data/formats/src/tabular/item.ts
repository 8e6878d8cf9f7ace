import { createReadStream, createWriteStream } from 'node:fs';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';

export const CHUNK_BYTES = 1 << 20;

/** A file, or a member of an archive. */
export interface Item {
  /** As the user knows it: `downloads/2024.zip/january.csv`. */
  readonly name: string;
  /** The room that it takes in the user's file. */
  readonly packedBytes: number;
  /** Set if its bytes lie on disk as they are. */
  readonly path?: string;
  /** Set for text that was made here, and so cannot have been cut off. */
  readonly converted?: boolean;
  open(): AsyncIterable<Buffer>;
}

/** Where files are unpacked. Whoever makes the folder removes it. */
export interface Workspace {
  readonly folder: string;
  readonly signal: AbortSignal;
}

export function fileItem(name: string, path: string, packedBytes: number): Item {
  return { name, path, packedBytes, open: () => createReadStream(path, { highWaterMark: CHUNK_BYTES }) };
}

export function scratchPath({ folder }: Workspace): string {
  return join(folder, randomUUID());
}

export async function writeScratch(workspace: Workspace, chunks: AsyncIterable<Buffer | string>): Promise<string> {
  const path = scratchPath(workspace);
  await pipeline(chunks, createWriteStream(path, { highWaterMark: 4 * CHUNK_BYTES }), { signal: workspace.signal });
  return path;
}

export async function pathOf(item: Item, workspace: Workspace): Promise<string> {
  return item.path ?? writeScratch(workspace, item.open());
}

/** The first `bytes` of an item, or all of a shorter one. */
export async function headOf(item: Item, bytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of item.open()) {
    chunks.push(chunk);
    if ((length += chunk.length) >= bytes) break;
  }
  return Buffer.concat(chunks).subarray(0, bytes);
}
