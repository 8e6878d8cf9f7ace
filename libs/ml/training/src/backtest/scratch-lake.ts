import { FolderLake, type Lake, type LakeEntry } from '@tarmac/lake';

/** Reads through to a lake, and keeps all that is written in a local folder. The lake itself never changes. */
export class ScratchLake implements Lake {
  readonly location: string;
  private readonly own: Lake;

  constructor(
    private readonly base: Lake,
    folder: string,
  ) {
    this.location = base.location;
    this.own = new FolderLake(folder);
  }

  async read(key: string): Promise<Buffer | undefined> {
    return (await this.own.read(key)) ?? this.base.read(key);
  }

  localPath(key: string): Promise<string> {
    return this.own.localPath(key).catch(() => this.base.localPath(key));
  }

  async list(prefix: string): Promise<LakeEntry[]> {
    const entries = [...(await this.base.list(prefix)), ...(await this.own.list(prefix))];
    return [...new Map(entries.map((entry) => [entry.key, entry])).values()].sort((a, b) => (a.key < b.key ? -1 : 1));
  }

  async names(prefix: string, from?: string): Promise<string[]> {
    return [...new Set([...(await this.base.names(prefix, from)), ...(await this.own.names(prefix, from))])].sort();
  }

  write(key: string, body: Uint8Array | string): Promise<void> {
    return this.own.write(key, body);
  }

  async create(key: string, body: Uint8Array | string): Promise<boolean> {
    return !(await this.base.read(key)) && this.own.create(key, body);
  }

  moveIn(key: string, path: string): Promise<void> {
    return this.own.moveIn(key, path);
  }

  remove(keyOrPrefix: string): Promise<void> {
    return this.own.remove(keyOrPrefix);
  }

  address(key: string): string {
    return this.base.address(key);
  }
}
