import { createReadStream } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { PassThrough, pipeline, Readable } from 'node:stream';
import { crc32, createGunzip, createInflateRaw } from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { messageOf, systemCodeOf, TarmacError } from '@tarmac/core';
import { CHUNK_BYTES, type Item, pathOf, scratchPath, type Workspace } from './item';
import { beyondLimit, checkUnpacked, LIMITS } from './limits';

const ZLIB_OPTIONS = { chunkSize: CHUNK_BYTES };
const [STORED, DEFLATED] = [0, 8];

/** Says what a decoder's complaint means. Faults of the disk, and errors that are already explained, stay as they are. */
export function damaged(file: string, kind: string, error: unknown): unknown {
  if (error instanceof TarmacError || /^(E[A-Z]+|ABORT_ERR)$/.test(systemCodeOf(error) ?? '')) return error;
  return new TarmacError(
    'invalid_input',
    `this ${kind} is truncated or damaged (${messageOf(error).split('\n')[0]}).`,
    {
      file,
      fix: 'Download or copy it again.',
      cause: error,
    },
  );
}

function through(chunks: AsyncIterable<Buffer>, decoder: NodeJS.ReadWriteStream): AsyncIterable<Buffer> {
  // A failure reaches the reader through the last stream.
  return pipeline(Readable.from(chunks, { highWaterMark: 1 }), decoder, new PassThrough(), () => undefined);
}

function decoded(item: Item, kind: string, decoder: () => NodeJS.ReadWriteStream): Item {
  const { name, packedBytes } = item;
  async function* open(): AsyncGenerator<Buffer> {
    let bytes = 0;
    try {
      for await (const chunk of through(item.open(), decoder())) {
        checkUnpacked(name, (bytes += chunk.length), packedBytes);
        yield chunk;
      }
    } catch (error) {
      throw damaged(name, kind, error);
    }
  }
  return { name, packedBytes, open };
}

export function gunzipped(item: Item): Item {
  return decoded(item, 'gzip file', () => createGunzip(ZLIB_OPTIONS));
}

export async function bunzipped(item: Item): Promise<Item> {
  const { default: unbzip2 } = await import('unbzip2-stream');
  // The decoder works through all that it is handed at once, so small pieces let the size limit and Ctrl-C get a turn.
  async function* inPieces(): AsyncGenerator<Buffer> {
    for await (const chunk of item.open()) {
      for (let at = 0; at < chunk.length; at += 16_384) yield chunk.subarray(at, at + 16_384);
    }
  }
  return decoded({ ...item, open: inPieces }, 'bzip2 file', unbzip2);
}

export interface Member extends Item {
  /** Its path inside the archive. */
  readonly inner: string;
  readonly bytes: number;
}

async function zipMember(archive: Item, path: string, zip: ZipFile, entry: Entry): Promise<Member> {
  const { fileName: inner, compressedSize: packedBytes, uncompressedSize: bytes, compressionMethod: method } = entry;
  const name = `${archive.name}/${inner}`;
  checkUnpacked(name, bytes, Math.min(packedBytes, archive.packedBytes));
  if (entry.isEncrypted() || (method !== STORED && method !== DEFLATED)) {
    const reason = entry.isEncrypted() ? 'it needs a password.' : `it is packed by zip method ${method}, not deflate.`;
    throw new TarmacError('invalid_input', reason, { file: name, fix: 'Unpack the archive, and ingest the folder.' });
  }
  const { fileDataStart: start } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
  const range = { start, end: start + packedBytes - 1, highWaterMark: CHUNK_BYTES };
  const packed = { name, packedBytes, open: () => createReadStream(path, range) };
  const content = method === STORED ? packed : decoded(packed, 'zip archive', () => createInflateRaw(ZLIB_OPTIONS));
  async function* open(): AsyncGenerator<Buffer> {
    let checksum = 0;
    for await (const chunk of bytes ? content.open() : []) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw damaged(name, 'zip archive', 'its checksum differs');
  }
  return { name, inner, packedBytes, bytes, open };
}

function checkMembers(archive: Item, count: number, bytes: number): void {
  if (count > LIMITS.members) throw beyondLimit(archive.name, `it holds more than ${LIMITS.members} files, the limit.`);
  checkUnpacked(archive.name, bytes, archive.packedBytes);
}

export async function zipMembers(archive: Item, path: string): Promise<Member[]> {
  const members: Member[] = [];
  try {
    const zip = await (await import('yauzl')).default.openPromise(path);
    let bytes = 0;
    for await (const entry of zip.eachEntry()) {
      checkMembers(archive, zip.entryCount, (bytes += entry.uncompressedSize));
      if (!entry.fileName.endsWith('/')) members.push(await zipMember(archive, path, zip, entry));
    }
  } catch (error) {
    throw damaged(archive.name, 'zip archive', error);
  }
  return members;
}

/** Gives a new folder with the archive's plain files. Links and paths that lead outside it are never written. */
export async function untar(archive: Item, workspace: Workspace): Promise<string> {
  const [{ extract }, cwd] = [await import('tar'), scratchPath(workspace)];
  await mkdir(cwd);
  try {
    const file = await pathOf(archive, workspace);
    await extract({ file, cwd, strict: true, filter: (_, entry) => 'type' in entry && entry.type === 'File' });
  } catch (error) {
    throw damaged(archive.name, 'tar archive', error);
  }
  return cwd;
}
