import { readFileSync } from 'node:fs';
import semver from 'semver';
import { packagePath } from '../src';

const read = (name: string) => JSON.parse(readFileSync(packagePath(name), 'utf8'));
const manifest = read('package.json');
const locked = Object.entries(read('package-lock.json').packages).filter(([path]) => path);
const production = locked.filter(([, { dev }]) => !dev);

function imageNode() {
  return `${/^ARG BASE=.*node:(\d+)/m.exec(readFileSync(packagePath('Dockerfile'), 'utf8'))[1]}.999.0`;
}

it.each([
  ['the oldest Node that Tarmac supports', semver.minVersion(manifest.engines.node).version],
  ["the image's Node", imageNode()],
])('has only production dependencies that accept %s', (_, version) => {
  const limited = production.filter(([, { engines }]) => engines?.node);
  expect(limited.length).toBeGreaterThan(50);
  expect(limited.filter(([, { engines }]) => !semver.satisfies(version, engines.node)).map(([path]) => path)).toEqual(
    [],
  );
});

// npm ignores the overrides of a package that it installs, so a tarball has to carry their result.
it('bundles every package that depends on an overridden one', () => {
  const overridden = Object.keys(manifest.overrides);
  const dependents = production.filter(([, { dependencies = {} }]) => overridden.some((name) => name in dependencies));
  expect(dependents.length).toBeGreaterThanOrEqual(overridden.length);
  expect(dependents.filter(([, { inBundle }]) => !inBundle).map(([path]) => path)).toEqual([]);
});

it('names no registry in the lock file, so that any mirror serves it', () => {
  expect(locked.filter(([, { resolved }]) => resolved).map(([path]) => path)).toEqual([]);
});
