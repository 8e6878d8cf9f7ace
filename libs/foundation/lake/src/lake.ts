export interface LakeEntry {
  readonly key: string;
  readonly bytes: number;
  readonly modified: Date;
}

/**
 * The only record that Tarmac keeps: objects under slash-separated keys. Every write is atomic, so a reader sees a
 * whole object or none.
 */
export interface Lake {
  /** The folder or `s3://bucket/prefix`. */
  readonly location: string;
  read(key: string): Promise<Buffer | undefined>;
  write(key: string, body: Uint8Array | string): Promise<void>;
  /** Writes only if the key is free, and says whether it did. Of several racing writers exactly one wins. */
  create(key: string, body: Uint8Array | string): Promise<boolean>;
  /** Moves a local file into the lake. */
  moveIn(key: string, path: string): Promise<void>;
  /** A local path that holds the object, to read only. Remote lakes cache it, so the object must never change. */
  localPath(key: string): Promise<string>;
  /** Every object below a prefix (a folder, with no trailing slash), in key order. */
  list(prefix: string): Promise<LakeEntry[]>;
  /** The names of the objects and folders directly below a prefix, in order, from a name on. It enters no folder. */
  names(prefix: string, from?: string): Promise<string[]>;
  /** Removes an object, or everything below a prefix. Removing nothing is no error. */
  remove(keyOrPrefix: string): Promise<void>;
  /** Where a person or Spark finds the object: an absolute path or an `s3://` address. */
  address(key: string): string;
}
