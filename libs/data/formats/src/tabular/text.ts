import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { isWhole, type Leaf } from './discover';
import { fileItem, type Workspace, writeScratch } from './item';
import { beyondLimit, LIMITS, megabytes } from './limits';

const LF = 0x0a;
const BOM = Buffer.from('\uFEFF');

/** By the byte-order mark, or else by the zero bytes of ASCII letters. */
function utf16Of(head: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const start = head.toString('hex', 0, 8);
  if (/^(fffe|((?!00)..00){4})/.test(start)) return 'utf-16le';
  return /^(feff|(00(?!00)..){4})/.test(start) ? 'utf-16be' : undefined;
}

/** Line by line, since files that were joined or edited mix the two. */
function fromUtf8OrLatin1(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const letters = Buffer.from(run, 'latin1');
    return isUtf8(letters) ? letters.toString() : run;
  });
}

function decodeHead({ head }: Leaf): string {
  const utf16 = utf16Of(head);
  return (utf16 ? new TextDecoder(utf16).decode(head) : fromUtf8OrLatin1(head)).replace(/^\uFEFF+/, '');
}

/** The whole lines among a file's first bytes, or the start of its first line. Undefined if it is not text. */
export function headLines(leaf: Leaf): string[] | undefined {
  const text = decodeHead(leaf);
  // One stray control byte does not make a file binary.
  const start = text.slice(0, 1024);
  if (start.includes('\0') && (start.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > 3) return undefined;
  const lines = text.split(/\r*\n|\r/);
  return isWhole(leaf) || lines.length === 1 ? lines : lines.slice(0, -1);
}

function endsLinesWithReturn(leaf: Leaf): boolean {
  return /^[^\n]*\r[^\n]*$/.test(decodeHead(leaf).trimEnd());
}

async function* withLineFeeds(leaf: Leaf): AsyncGenerator<Buffer> {
  const utf16 = utf16Of(leaf.head);
  const [decoder, returns] = [utf16 && new TextDecoder(utf16), endsLinesWithReturn(leaf)];
  for await (const chunk of leaf.open()) {
    const bytes = decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
    yield returns ? Buffer.from(bytes.toString('latin1').replaceAll('\r', '\n'), 'latin1') : bytes;
  }
}

/** Counts lines as chunks go by, and refuses one that is too long. */
class LineCounter {
  private feeds = 0;
  private length = 0;
  /** The number of the last line that holds anything. */
  lastFilled = 0;

  constructor(
    private readonly file: string,
    private readonly limit: number,
  ) {}

  get inLine(): boolean {
    return this.length > 0;
  }

  add(chunk: Buffer): void {
    for (let from = 0; from < chunk.length;) {
      const feed = chunk.indexOf(LF, from);
      const end = feed < 0 ? chunk.length : feed;
      this.length += end - from;
      if (end - from > 1 || (end > from && chunk[from] !== 0x0d)) this.lastFilled = this.feeds + 1;
      if (this.length > this.limit) {
        throw beyondLimit(
          this.file,
          `it is longer than the limit of ${megabytes(this.limit)}.`,
          `line ${this.feeds + 1}`,
        );
      }
      if (feed >= 0) [this.feeds, this.length] = [this.feeds + 1, 0];
      from = end + 1;
    }
  }
}

/** The same bytes, cut only at the ends of lines and so never inside a letter. */
async function* inWholeLines(chunks: AsyncIterable<Buffer>, counter?: LineCounter): AsyncGenerator<Buffer> {
  let pending: Buffer[] = [];
  for await (const chunk of chunks) {
    counter?.add(chunk);
    const [first, last] = [chunk.indexOf(LF) + 1, chunk.lastIndexOf(LF) + 1];
    if (last) {
      yield Buffer.concat([...pending, chunk.subarray(0, first)]);
      yield chunk.subarray(first, last);
      pending = [];
    }
    pending.push(chunk.subarray(last));
  }
  yield Buffer.concat(pending);
}

/** A text file on disk in UTF-8 with line feeds: the user's own where it is so already, and otherwise a copy. */
export interface TextFile {
  readonly path: string;
  readonly hash: string;
  /** Not counting empty lines at the end. */
  readonly lines: number;
  /** Whether its last line lacks a line end. */
  readonly endsInLine: boolean;
  release(): Promise<void>;
}

export async function toTextFile(
  leaf: Leaf,
  workspace: Workspace,
  lineLimit: number = LIMITS.lineBytes,
): Promise<TextFile> {
  const [hash, counter] = [createHash('sha256'), new LineCounter(leaf.name, lineLimit)];
  const chunks = inWholeLines(withLineFeeds(leaf), counter);
  const result = (path: string, release: () => Promise<void>): TextFile => {
    return {
      path,
      release,
      hash: hash.digest('hex'),
      lines: counter.lastFilled,
      endsInLine: counter.inLine && !leaf.converted,
    };
  };
  if (leaf.path && !utf16Of(leaf.head) && !endsLinesWithReturn(leaf) && !leaf.head.subarray(0, 3).equals(BOM)) {
    for await (const chunk of chunks) {
      workspace.signal.throwIfAborted();
      if (!isUtf8(chunk)) return toTextFile({ ...leaf, path: undefined }, workspace, lineLimit);
      hash.update(chunk);
    }
    return result(leaf.path, () => Promise.resolve());
  }
  async function* clean(): AsyncGenerator<Buffer> {
    for await (let chunk of chunks) {
      while (chunk.subarray(0, 3).equals(BOM)) chunk = chunk.subarray(3);
      if (!isUtf8(chunk)) chunk = Buffer.from(fromUtf8OrLatin1(chunk));
      hash.update(chunk);
      yield chunk;
    }
  }
  const copy = await writeScratch(workspace, clean());
  return result(copy, () => rm(copy, { force: true }));
}

/** Every line of the file, a batch at a time. */
export async function* linesOf({ path }: TextFile): AsyncGenerator<string[]> {
  for await (const chunk of inWholeLines(fileItem(path, path, 0).open())) {
    if (chunk.length)
      yield chunk
        .toString()
        .replace(/\r*\n$|\r+$/, '')
        .split(/\r*\n/);
  }
}
