export { certificateProblem } from './certificates';
export * from './errors';
export { cachePath, packagePath, packageVersion } from './paths';
export { type FetchOptions, fetchPinned, type PinnedPackage } from './pypi';
export { repeat } from './repeat';
