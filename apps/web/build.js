// Bundles all that runs in a browser. The gateway serves dist/web, and reports inline the files of dist/report.
import { build } from 'esbuild';
import { cpSync } from 'node:fs';

/** @satisfies {import('esbuild').BuildOptions} */
const forBrowsers = {
  tsconfig: 'apps/web/tsconfig.json',
  bundle: true,
  minify: true,
  target: ['chrome111', 'firefox115', 'safari16.4'],
  logLevel: 'warning',
};

await build({
  ...forBrowsers,
  outdir: 'dist/report',
  entryPoints: {
    charts: 'apps/web/src/report/charts.ts',
    'charts-and-map': 'apps/web/src/report/charts-and-map.ts',
    page: 'apps/web/src/report/page.css',
  },
});

await build({
  ...forBrowsers,
  format: 'esm',
  outdir: 'dist/web',
  entryPoints: ['apps/web/src/app.tsx', 'apps/web/src/app.css'],
});
cpSync('apps/web/public', 'dist/web', { recursive: true });
