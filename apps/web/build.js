// Bundles all that runs in a browser. The gateway serves dist/web, and reports inline the files of dist/report.
import { build } from 'esbuild';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import protobuf from 'protobufjs';

const CONTRACT = 'libs/foundation/contracts/proto/tarmac/v1';

/** @param {protobuf.Method} method */
function routeEntry({ name, parsedOptions, responseStream }) {
  const { method, path, page } = parsedOptions.find((option) => '(route)' in option)['(route)'];
  return [name[0].toLowerCase() + name.slice(1), { method, path, page, responseStream }];
}

/** The REST route of every call, by service. With these, the browser's client needs no protobuf library. */
function readRoutes() {
  const root = new protobuf.Root();
  for (const file of readdirSync(CONTRACT)) protobuf.parse(readFileSync(`${CONTRACT}/${file}`, 'utf8'), root);
  const { nestedArray } = /** @type {protobuf.Namespace} */ (root.lookup('tarmac.v1'));
  const services = nestedArray.filter((member) => member instanceof protobuf.Service);
  return Object.fromEntries(
    services.map(({ name, methodsArray }) => [name, Object.fromEntries(methodsArray.map(routeEntry))]),
  );
}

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
  define: { ROUTES: JSON.stringify(readRoutes()) },
  entryPoints: ['apps/web/src/app.tsx', 'apps/web/src/app.css'],
});
cpSync('apps/web/public', 'dist/web', { recursive: true });
