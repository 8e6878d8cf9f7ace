export { cachePath, packagePath, packageVersion } from './paths';
export { fetchPinned, type PinnedPackage } from './pypi';
