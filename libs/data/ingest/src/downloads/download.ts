import { existsSync } from 'node:fs';
import { mkdir, open, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { certificateProblem, messageOf, packageVersion, systemCodeOf, TarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import type { Patience, Service } from './service';

export interface Download {
  readonly service: Service;
  readonly path: string;
  readonly target: string;
  /** In a sentence: `the flights of 2024-01`. */
  readonly what: string;
  /** Throws if the finished file is not what was asked for. Services send error pages with status 200. */
  readonly verify: (path: string) => Promise<void>;
}

export type Watch = Pick<StageContext, 'signal' | 'report'> & { readonly patience: Patience };

const LONGEST_WAIT_MS = 300_000;
/** A month of flights is 30 MB. A reply beyond this will never end. */
const LARGEST_BYTES = 2e9;
const MOST_TRIES = 200;
const DISK_FAULTS = ['ENOSPC', 'EDQUOT', 'EACCES', 'EPERM', 'EROFS'];

/** An answer that asking again will not change. */
export class Refusal extends TarmacError {
  constructor(
    readonly status: number,
    { service, what }: Download,
  ) {
    super('unavailable', `${service.name} answered ${status} when asked for ${what}.`, {
      fix: 'Try again later, or download it in a browser and ingest the file.',
    });
  }
}

class Busy extends Error {
  readonly waitMs: number;

  constructor({ status, headers }: Response) {
    super(`status ${status}`);
    const after = headers.get('retry-after') ?? '';
    this.waitMs = (/^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now()) || 0;
  }
}

/** What has arrived so far, under a hidden name that `ingest` passes over, with the version that it is part of. */
class Draft {
  readonly path: string;
  private readonly versionPath: string;

  constructor(target: string) {
    this.path = join(dirname(target), `.${basename(target)}.part`);
    this.versionPath = `${this.path}.version`;
  }

  /** The bytes that a further request can build on. */
  async resumable(): Promise<{ bytes: number; version: string }> {
    const version = await readFile(this.versionPath, 'utf8').catch(() => '');
    return { version, bytes: version ? ((await stat(this.path).catch(() => undefined))?.size ?? 0) : 0 };
  }

  async begin({ headers }: Response): Promise<void> {
    const etag = headers.get('etag');
    await writeFile(this.path, '');
    await writeFile(this.versionPath, (etag?.startsWith('W/') ? null : etag) ?? headers.get('last-modified') ?? '');
  }

  async remove(): Promise<void> {
    await Promise.all([this.path, this.versionPath].map((path) => rm(path, { force: true })));
  }
}

async function request(
  download: Download,
  draft: Draft,
  signal: AbortSignal,
): Promise<{ response: Response; from: number }> {
  const { bytes, version } = await draft.resumable();
  const headers = {
    'user-agent': `tarmac-flights/${packageVersion()}`,
    'accept-encoding': 'identity',
    ...(bytes > 0 && { range: `bytes=${bytes}-`, 'if-range': version }),
  };
  const response = await download.service.get(download.path, headers, signal);
  const { status } = response;
  if (status === 206 && response.headers.get('content-range')?.startsWith(`bytes ${bytes}-`))
    return { response, from: bytes };
  if (status === 200) return draft.begin(response).then(() => ({ response, from: 0 }));
  await response.body?.cancel();
  if (status === 206 || status === 416) await draft.remove();
  else if (status < 500 && status !== 408 && status !== 429) throw new Refusal(status, download);
  throw new Busy(response);
}

async function transfer(download: Download, draft: Draft, { signal, report, patience }: Watch): Promise<void> {
  const silence = new AbortController();
  const timer = setTimeout(() => silence.abort(new Error('no answer')), patience.silenceMs);
  try {
    const { response, from } = await request(download, draft, AbortSignal.any([signal, silence.signal]));
    const length = Number(response.headers.get('content-length'));
    const total = length ? Math.ceil((from + length) / 1000) : undefined;
    const file = await open(draft.path, 'a');
    let bytes = from;
    try {
      for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
        await file.appendFile(chunk);
        if ((bytes += chunk.length) > LARGEST_BYTES) throw new Refusal(response.status, download);
        timer.refresh();
        report({
          kind: 'progress',
          message: `Downloading ${download.what}, in kB`,
          done: Math.ceil(bytes / 1000),
          total,
        });
      }
      await file.sync();
    } finally {
      await file.close();
    }
  } finally {
    clearTimeout(timer);
  }
}

async function attempt(download: Download, draft: Draft, watch: Watch): Promise<void> {
  await transfer(download, draft, watch);
  await download.verify(draft.path).catch(async (error: unknown) => {
    if (!watch.signal.aborted) await draft.remove();
    throw error;
  });
  await rename(draft.path, download.target);
}

function causeOf(error: unknown): string {
  if (error instanceof TarmacError) return error.reason.replace(/\.$/, '');
  return messageOf((error as { cause?: unknown }).cause ?? error);
}

function refuseBadCertificate(error: unknown, { service, what }: Download): void {
  const problem = certificateProblem(error);
  if (!problem) return;
  throw new TarmacError('unavailable', `The certificate of ${service.name} was refused (${problem.reason}).`, {
    fix: `${problem.fix} Or download ${what} in a browser and ingest the file.`,
  });
}

async function persist(download: Download, draft: Draft, watch: Watch): Promise<void> {
  const { signal, report, patience } = watch;
  for (let tries = 1, failures = 1, furthest = 0; ; tries++, failures++) {
    try {
      return await attempt(download, draft, watch);
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof Refusal || DISK_FAULTS.includes(systemCodeOf(error) ?? '')) throw error;
      refuseBadCertificate(error, download);
      const { bytes } = await draft.resumable();
      if (bytes > furthest) [furthest, failures] = [bytes, 1];
      const trouble = `${download.service.name} did not deliver ${download.what} (${causeOf(error)})`;
      if (failures >= patience.attempts || tries >= MOST_TRIES) {
        throw new TarmacError('unavailable', `${trouble}, in ${tries} tries.`, {
          fix: 'Check the network and run the command again. It goes on from what has arrived.',
        });
      }
      const waitMs = Math.min(
        Math.max(patience.backoffMs * 2 ** (failures - 1), error instanceof Busy ? error.waitMs : 0),
        LONGEST_WAIT_MS,
      );
      report({ kind: 'note', message: `${trouble}. Trying again in ${Math.ceil(waitMs / 1000)} s.` });
      await sleep(waitMs, undefined, { signal }).catch(() => signal.throwIfAborted());
    }
  }
}

/** Gives the target's path. The file appears there whole and checked, or not at all, and is fetched only once. */
export async function download(wanted: Download, watch: Watch): Promise<string> {
  if (existsSync(wanted.target)) return wanted.target;
  await mkdir(dirname(wanted.target), { recursive: true });
  const draft = new Draft(wanted.target);
  try {
    await persist(wanted, draft, watch);
  } finally {
    if ((await draft.resumable()).bytes === 0) await draft.remove();
  }
  return wanted.target;
}
