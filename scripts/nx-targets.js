// An Nx plugin that gives every project the same `test` and `lint` targets, so that `nx affected` works.
import { posix } from 'node:path';

/** @param {string} root */
function targetsOf(root) {
  return {
    test: { command: `npm run --silent jest -- ${root}/ --selectProjects unit --passWithNoTests` },
    lint: { command: `eslint ${root}` },
  };
}

/** @type {import('nx/src/project-graph/plugins').CreateNodesV2} */
export const createNodesV2 = [
  '{apps/*,libs/*/*,e2e}/project.json',
  (files) =>
    files.map((file) => [file, { projects: { [posix.dirname(file)]: { targets: targetsOf(posix.dirname(file)) } } }]),
];
