// Bundles the Node apps into dist/. An app with more to build than that has a build.js of its own, which runs here too.
import { build } from 'esbuild';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** @param {string} file @returns {string[]} the apps that have this file */
function appsWith(file) {
  return readdirSync('apps').filter((app) => existsSync(`apps/${app}/${file}`));
}

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: Object.fromEntries(appsWith('src/main.ts').map((app) => [app, `apps/${app}/src/main.ts`])),
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  tsconfig: 'tsconfig.base.json',
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
});
for (const app of appsWith('build.js')) await import(pathToFileURL(`apps/${app}/build.js`).href);
