// An Nx plugin that gives every project the same `test` and `lint` targets, so that `nx affected` works.
import { posix } from 'node:path';

/** Files outside every project on which any test may depend, and those that only e2e's tests read. */
const SHARED_FILES = ['jest.config.js', 'recipes/**', 'scripts/**'];
const E2E_FILES = ['README.md', 'bench/generator/**', 'bin/**', 'docs/**'];

/** @param {string} root */
function targetsOf(root) {
  const files = root === 'e2e' ? [...SHARED_FILES, ...E2E_FILES] : SHARED_FILES;
  return {
    // One build makes every app, and tests run what it made.
    ...(root === 'apps/cli' && { build: { command: 'npm run --silent build' } }),
    test: {
      command: `npm run --silent jest -- ${root}/ --selectProjects unit --passWithNoTests`,
      dependsOn: [{ projects: ['cli'], target: 'build' }],
      inputs: ['default', '^default', ...files.map((file) => `{workspaceRoot}/${file}`)],
    },
    lint: { command: `eslint ${root}` },
  };
}

/** @type {import('nx/src/project-graph/plugins').CreateNodesV2} */
export const createNodesV2 = [
  '{apps/*,libs/*/*,e2e}/project.json',
  (files) =>
    files.map((file) => [file, { projects: { [posix.dirname(file)]: { targets: targetsOf(posix.dirname(file)) } } }]),
];
