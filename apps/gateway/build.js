// Ships the API's contract, the descriptors that gRPC reflection serves, and the files of the OpenAPI page.
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';

const { resolve } = createRequire(import.meta.url);

cpSync('libs/contracts/proto', 'dist/proto', { recursive: true });
const buf = [resolve('@bufbuild/buf/bin/buf'), 'build', 'libs/contracts', '--as-file-descriptor-set'];
execFileSync(process.execPath, [...buf, '--output', 'dist/proto/descriptors.binpb'], { stdio: 'inherit' });

cpSync('apps/gateway/openapi-page', 'dist/openapi-page', { recursive: true });
for (const file of ['swagger-ui-bundle.js', 'swagger-ui.css', 'LICENSE']) {
  cpSync(resolve(`swagger-ui-dist/${file}`), `dist/openapi-page/${file}`);
}
