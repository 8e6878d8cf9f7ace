// Ships the API's contract, the descriptors that gRPC reflection serves, and the files of the OpenAPI page.
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';

const { resolve } = createRequire(import.meta.url);

cpSync('libs/foundation/contracts/proto', 'dist/proto', { recursive: true });
cpSync(resolve('grpc-health-check/proto/health/v1/health.proto'), 'dist/proto/grpc/health/v1/health.proto');
const buf = [resolve('@bufbuild/buf/bin/buf'), 'build', '--as-file-descriptor-set', '--output', 'descriptors.binpb'];
execFileSync(process.execPath, buf, { cwd: 'dist/proto', stdio: 'inherit' });

cpSync('apps/gateway/openapi-page', 'dist/openapi-page', { recursive: true });
for (const file of ['swagger-ui-bundle.js', 'swagger-ui.css', 'LICENSE']) {
  cpSync(resolve(`swagger-ui-dist/${file}`), `dist/openapi-page/${file}`);
}
