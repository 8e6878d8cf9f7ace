// Bundles the benchmark beside the built command, and runs it. The next build removes it, so it is never packed.
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';

/** @param {string} path */
const near = (path) => new URL(path, import.meta.url);

await build({
  entryPoints: ['main.ts', 'weather-join.ts', 'empty-server.ts'].map((name) => fileURLToPath(near(name))),
  outdir: fileURLToPath(near('../dist/bench')),
  tsconfig: fileURLToPath(near('../tsconfig.base.json')),
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
});
await import(near('../dist/bench/main.js').href);
