import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { buffer, text } from 'node:stream/consumers';
import { type Client, S3Error } from 'minio';
import { textAt } from './xml';

const PART_BYTES = 16 * 2 ** 20;
const MAX_PARTS = 10_000;

export interface Target {
  readonly bucketName: string;
  readonly objectName: string;
}

/** One request, with a checksum. Gives the ETag. */
export async function put(
  client: Client,
  target: Target,
  body: Buffer,
  { query = '', headers = {} } = {},
): Promise<string> {
  const checksum = { 'content-md5': createHash('md5').update(body).digest('base64') };
  const request = { ...target, method: 'PUT', query, headers: { ...headers, ...checksum } };
  return (await client.makeRequestAsyncOmit(request, body)).headers.etag ?? '';
}

/** The server answers 200 at once, and only then assembles the parts. The body says how that went. */
async function complete(client: Client, target: Target, query: string, etags: readonly string[]): Promise<void> {
  const parts = etags.map((etag, index) => `<Part><PartNumber>${index + 1}</PartNumber><ETag>${etag}</ETag></Part>`);
  const body = `<CompleteMultipartUpload xmlns="http://s3.amazonaws.com/doc/2006-03-01/">${parts.join('')}</CompleteMultipartUpload>`;
  const xml = (await text(await client.makeRequestAsync({ ...target, method: 'POST', query }, body))).trim();
  if (textAt(xml, 'CompleteMultipartUploadResult', 'ETag')) return;
  const error = new S3Error(textAt(xml, 'Error', 'Message') ?? 'it did not say that the upload is complete');
  throw Object.assign(error, { code: textAt(xml, 'Error', 'Code') ?? 'InternalError' });
}

async function putInParts(client: Client, target: Target, path: string, size: number): Promise<void> {
  const partBytes = Math.max(PART_BYTES, Math.ceil(size / MAX_PARTS));
  const id = await client.initiateNewMultipartUpload(target.bucketName, target.objectName, {});
  const query = `uploadId=${encodeURIComponent(id)}`;
  try {
    const etags: string[] = [];
    for (let start = 0; start < size; start += partBytes) {
      const part = await buffer(createReadStream(path, { start, end: start + partBytes - 1, highWaterMark: 2 ** 20 }));
      etags.push(await put(client, target, part, { query: `partNumber=${etags.length + 1}&${query}` }));
    }
    await complete(client, target, query, etags);
  } catch (error) {
    await client.makeRequestAsyncOmit({ ...target, method: 'DELETE', query }, '', [204]).catch(() => undefined);
    throw error;
  }
}

/**
 * Uploads a file of any size. The client's `putObject` would list the bucket's open uploads, which takes another
 * permission, and continue any of the same key, even another writer's.
 */
export async function putFile(client: Client, target: Target, path: string): Promise<void> {
  const { size } = await stat(path);
  if (size > PART_BYTES) await putInParts(client, target, path, size);
  else await put(client, target, await readFile(path));
}
