export { FolderLake } from './folder-lake';
export { checkKey, hashOf, uniqueName } from './keys';
export type { Lake, LakeEntry } from './lake';
export { createManifest, FORMAT_VERSION, readManifest, VersionedManifest } from './manifest';
export { openLake } from './open';
export { isLakeOutage } from './outage';
export { s3Settings, type WebIdentity } from './s3/settings';
export * from './event-log';
