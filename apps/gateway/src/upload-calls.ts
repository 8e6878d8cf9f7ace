import { Inject, Injectable } from '@nestjs/common';
import type {
  RegisterUploadsRequest,
  Upload,
  UploadChunk,
  UploadId,
  UploadList,
  UploadService,
} from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import type { Lake } from '@tarmac/lake';
import { Uploads } from '@tarmac/runs';
import { CONFIG, LAKE } from '@tarmac/server';
import { type Caller, type Handlers, Serves } from '@tarmac/server/api';
import type { Config } from '@tarmac/server/config';

@Serves('UploadService')
@Injectable()
export class UploadCalls implements Handlers<UploadService> {
  private readonly uploads: Uploads;

  constructor(@Inject(LAKE) lake: Lake, @Inject(CONFIG) config: Config) {
    this.uploads = new Uploads(lake, config.MAX_UPLOAD_MB * 1e6);
  }

  async createUpload(chunks: AsyncIterable<UploadChunk>, { signal }: Caller): Promise<Upload> {
    const iterator = chunks[Symbol.asyncIterator]();
    const first = await iterator.next();
    async function* content(): AsyncIterable<Uint8Array> {
      let whole = false;
      for (let next = first; !next.done; next = await iterator.next()) {
        whole = next.value.last;
        yield next.value.data;
      }
      if (!whole)
        throw new TarmacError('invalid_input', 'The upload broke off.', { fix: 'Set `last` on its last chunk.' });
    }
    try {
      return await this.uploads.store(first.done ? '' : first.value.name, content(), signal);
    } finally {
      await iterator.return?.();
    }
  }

  async registerUploads({ key }: RegisterUploadsRequest, { signal }: Caller): Promise<UploadList> {
    return { uploads: await this.uploads.register(key, signal) };
  }

  async listUploads(): Promise<UploadList> {
    return { uploads: await this.uploads.list() };
  }

  deleteUpload({ id }: UploadId): Promise<Upload> {
    return this.uploads.remove(id);
  }
}
