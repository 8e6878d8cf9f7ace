import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Upload } from '@tarmac/contracts';
import { TarmacError, withTemporaryFolder } from '@tarmac/core';
import { checkKey, createManifest, hashOf, type Lake, readManifest } from '@tarmac/lake';

const INBOX = 'inbox';
const MANIFESTS = 'uploads/manifests';

function checkName(name: string): void {
  if (/^[^\p{Cc}/\\]{1,255}$/u.test(name)) return;
  throw new TarmacError('invalid_input', "it must be a file's name, such as flights.csv.gz, with no folder.", {
    place: 'field name',
  });
}

/** Users' files, kept as they came. The name is only a label: the place of a file follows from its id. */
export class Uploads {
  constructor(
    private readonly lake: Lake,
    private readonly limitBytes = Infinity,
  ) {}

  /** An upload that breaks off leaves nothing. */
  async store(name: string, chunks: AsyncIterable<Uint8Array>, signal: AbortSignal): Promise<Upload> {
    checkName(name);
    return withTemporaryFolder(async (folder) => {
      const draft = join(folder, 'draft');
      const { bytes, sha256 } = await this.receive(name, chunks, draft);
      const id = hashOf([name, sha256]);
      signal.throwIfAborted();
      await this.lake.moveIn(`uploads/files/${id}`, draft);
      const upload: Upload = { id, name, bytes, sha256, created_utc: new Date().toISOString() };
      await createManifest(this.lake, `${MANIFESTS}/${id}.json`, upload);
      return this.get(id);
    });
  }

  storeFile(name: string, path: string, signal: AbortSignal): Promise<Upload> {
    return this.store(name, createReadStream(path), signal);
  }

  /** Only the inbox can be named, so that no request reads the rest of the lake, or anything outside it. */
  async register(key: string, signal: AbortSignal): Promise<Upload[]> {
    const fix = `Put the files below ${INBOX}/ in the lake, and name one or a folder of them.`;
    const place = key.replace(/\/$/, '');
    if (place.split('/')[0] !== INBOX)
      throw new TarmacError('invalid_input', 'it is not in the inbox.', { place: 'field key', fix });
    checkKey(place);
    const keys = (await this.lake.list(INBOX))
      .map((entry) => entry.key)
      .filter((each) => `${each}/`.startsWith(`${place}/`));
    if (!keys.length) throw new TarmacError('not_found', `There is nothing at ${place}.`, { fix });
    const uploads: Upload[] = [];
    for (const each of keys)
      uploads.push(await this.storeFile(each.split('/').at(-1)!, await this.lake.localPath(each), signal));
    return uploads;
  }

  async get(id: string): Promise<Upload> {
    const upload = /^[0-9a-f]{20}$/.test(id) && (await readManifest<Upload>(this.lake, `${MANIFESTS}/${id}.json`));
    if (upload) return upload;
    throw new TarmacError('not_found', `There is no upload ${JSON.stringify(id.slice(0, 100))}.`, {
      fix: 'Upload the file, and give the id from the answer.',
    });
  }

  /** Newest first. */
  async list(): Promise<Upload[]> {
    const uploads: Upload[] = [];
    for (const { key } of await this.lake.list(MANIFESTS))
      uploads.push(...[(await readManifest<Upload>(this.lake, key)) ?? []].flat());
    return uploads.sort((a, b) => b.created_utc.localeCompare(a.created_utc));
  }

  /** A local file to read, and the name to show for it. */
  async open(id: string): Promise<{ path: string; name: string }> {
    const { name } = await this.get(id);
    return { name, path: await this.lake.localPath(`uploads/files/${id}`) };
  }

  async remove(id: string): Promise<Upload> {
    const upload = await this.get(id);
    await this.lake.remove(`${MANIFESTS}/${id}.json`);
    await this.lake.remove(`uploads/files/${id}`);
    return upload;
  }

  private async receive(
    file: string,
    chunks: AsyncIterable<Uint8Array>,
    path: string,
  ): Promise<Pick<Upload, 'bytes' | 'sha256'>> {
    const [hash, { limitBytes }] = [createHash('sha256'), this];
    let bytes = 0;
    async function* measured(): AsyncIterable<Uint8Array> {
      for await (const chunk of chunks) {
        if ((bytes += chunk.length) > limitBytes) {
          const fix = 'Compress it, or send a month at a time.';
          throw new TarmacError('limit_exceeded', `it is over the limit of ${limitBytes / 1e6} MB.`, { file, fix });
        }
        hash.update(chunk);
        yield chunk;
      }
    }
    await writeFile(path, measured());
    if (!bytes) throw new TarmacError('invalid_input', 'it is empty.', { file });
    return { bytes, sha256: hash.digest('hex') };
  }
}
