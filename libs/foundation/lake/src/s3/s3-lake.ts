import { createWriteStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { posix } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { BucketItemStat, Client } from 'minio';
import pLimit from 'p-limit';
import { cachePath, systemCodeOf } from '@tarmac/core';
import { checkKey, hashOf, uniqueName } from '../keys';
import type { Lake, LakeEntry } from '../lake';
import { missingFile } from '../missing';
import { Connection } from './connection';
import { ObjectCache } from './object-cache';
import type { S3Settings } from './settings';
import { put, putFile } from './upload';

/** Folder markers and what Spark and other tools leave beside the data. */
const HIDDEN = /\/$|(^|\/)\./;
const REMOVALS_AT_ONCE = 16;

/** A lake in an S3 bucket, on any server that honours `If-None-Match: *`. */
export class S3Lake implements Lake {
  readonly location: string;
  private readonly bucket: string;
  private readonly connection: Connection;
  private readonly cache: ObjectCache;

  constructor(private readonly settings: S3Settings) {
    this.bucket = settings.bucket;
    this.location = `s3://${this.bucket}/${settings.prefix}`.slice(0, -1);
    this.connection = new Connection(settings);
    this.cache = new ObjectCache(cachePath('objects'), settings.cacheBytes);
  }

  address(key: string): string {
    return `${this.location}/${checkKey(key)}`;
  }

  async read(key: string): Promise<Buffer | undefined> {
    const name = this.nameOf(key);
    return this.connection.reading(undefined, async (client) => buffer(await client.getObject(this.bucket, name)));
  }

  async write(key: string, body: Uint8Array | string): Promise<void> {
    const name = this.nameOf(key);
    await this.connection.writing((client) => this.put(client, name, body));
  }

  async create(key: string, body: Uint8Array | string): Promise<boolean> {
    const [name, writer] = [this.nameOf(key), uniqueName()];
    let tries = 0;
    return this.connection.writing(async (client) => {
      tries++;
      try {
        await this.put(client, name, body, { 'if-none-match': '*', 'x-amz-meta-writer': writer });
        return true;
      } catch (error) {
        if (systemCodeOf(error) !== 'PreconditionFailed') throw error;
        // An earlier try may have won, though its answer was lost.
        return tries > 1 && (await client.statObject(this.bucket, name)).metaData['writer'] === writer;
      }
    });
  }

  async moveIn(key: string, path: string): Promise<void> {
    const target = { bucketName: this.bucket, objectName: this.nameOf(key) };
    await this.connection.writing((client) => putFile(client, target, path));
    await rm(path);
  }

  async localPath(key: string): Promise<string> {
    const name = this.nameOf(key);
    const found = await this.connection.reading<BucketItemStat | undefined>(undefined, (client) =>
      client.statObject(this.bucket, name),
    );
    const { etag } = found ?? this.gone(key);
    const copy = hashOf([this.settings.endpoint, this.address(key), etag]) + posix.extname(key);
    return this.cache.pathOf(copy, async (draft) => {
      const fetched = await this.connection.reading(false, async (client) => {
        await pipeline(await client.getObject(this.bucket, name), createWriteStream(draft));
        return true;
      });
      if (!fetched) this.gone(key);
    });
  }

  async list(prefix: string): Promise<LakeEntry[]> {
    const entries = await this.objectsBelow(prefix);
    return entries.filter(({ key }) => !HIDDEN.test(key)).sort((a, b) => (a.key < b.key ? -1 : 1));
  }

  async names(prefix: string, from = ''): Promise<string[]> {
    const folder = `${this.nameOf(prefix)}/`;
    // S3 lists what comes after a name, so it is given one that comes just before.
    const after = from && folder + from.slice(0, -1);
    return this.connection.reading([], async (client) => {
      const names = new Set<string>();
      for await (const item of client.listObjectsV2(this.bucket, folder, false, after)) {
        const { name, prefix: inner } = item as { name?: string; prefix?: string };
        names.add((name ?? inner!).slice(folder.length).replace(/\/$/, ''));
      }
      return [...names].filter((name) => name && name >= from && !name.startsWith('.')).sort();
    });
  }

  async remove(keyOrPrefix: string): Promise<void> {
    const keys = [...(await this.objectsBelow(keyOrPrefix)).map(({ key }) => key), keyOrPrefix];
    const removeOne = (key: string): Promise<void> =>
      this.connection.reading(undefined, (client) => client.removeObject(this.bucket, this.settings.prefix + key));
    const limit = pLimit(REMOVALS_AT_ONCE);
    await limit.map(keys, removeOne).finally(() => limit.clearQueue());
  }

  private nameOf(key: string): string {
    return this.settings.prefix + checkKey(key);
  }

  /** One request whatever the size: not every server keeps a condition on a multipart upload. */
  private async put(client: Client, objectName: string, body: Uint8Array | string, headers = {}): Promise<void> {
    await put(client, { bucketName: this.bucket, objectName }, Buffer.from(body), { headers });
  }

  private async objectsBelow(prefix: string): Promise<LakeEntry[]> {
    const folder = `${this.nameOf(prefix)}/`;
    return this.connection.reading([], async (client) => {
      const entries: LakeEntry[] = [];
      for await (const item of client.listObjectsV2(this.bucket, folder, true)) {
        const { name, size, lastModified } = item as { name: string; size: number; lastModified: Date };
        entries.push({ key: name.slice(this.settings.prefix.length), bytes: size, modified: lastModified });
      }
      return entries;
    });
  }

  private gone(key: string): never {
    throw missingFile(key, this.address(key));
  }
}
