export { certificateProblem } from './certificates';
export * from './errors';
export { cachePath, packagePath, packageVersion } from './paths';
export { type FetchOptions, fetchPinned, type PinnedPackage } from './pypi';
export { repeat } from './repeat';
export { pythonFailure } from './python-failure';
export { type Temporary, temporaryFolder, withDraft, withTemporaryFolder } from './temporary';
export { makeFolderOnce, writeWhole } from './whole-files';
