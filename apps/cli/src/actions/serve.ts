import type { Type } from '@nestjs/common';
import { loadRole, readConfig, type Role, ROLES } from '@tarmac/server/config';
import type { GlobalOptions } from '../shell/options';

export interface ServeOptions extends GlobalOptions {
  readonly role?: readonly Role[];
  readonly host?: string;
  readonly httpPort?: string;
  readonly grpcPort?: string;
}

interface RoleEntry {
  readonly loadModule: () => Promise<Type>;
}

function environmentWith({ host, httpPort, grpcPort }: ServeOptions): NodeJS.ProcessEnv {
  const flags = Object.entries({ TARMAC_HOST: host, TARMAC_HTTP_PORT: httpPort, TARMAC_GRPC_PORT: grpcPort });
  return { ...process.env, ...Object.fromEntries(flags.filter(([, value]) => value !== undefined)) };
}

function announce(roles: readonly Role[], { http, grpc }: Record<string, string>, json: boolean): void {
  if (json) console.log(JSON.stringify({ roles, http, grpc }));
  else if (process.stdout.isTTY && roles.includes('gateway')) {
    console.log(`\nTarmac is at ${http}, with its API at ${http}/docs/ and gRPC on ${grpc}. Ctrl-C stops it.\n`);
  }
}

export async function serve(options: ServeOptions): Promise<void> {
  const roles = ROLES.filter((role) => options.role?.includes(role) ?? true);
  const config = readConfig({ roles, lake: options.lake, memoryBytes: options.memory }, environmentWith(options));
  const [{ runService }, { JobsModule }] = await Promise.all([
    import('@tarmac/server'),
    import('@tarmac/runs/pipeline'),
  ]);
  const modules = await Promise.all(roles.map(async (role) => (await loadRole<RoleEntry>(role)).loadModule()));
  try {
    const jobs = await JobsModule.forConfig(config);
    await runService(config, [jobs, ...modules], (addresses) => announce(roles, addresses, !!options.json));
  } finally {
    // A call to a server that is down would otherwise hold the process for as long as it keeps trying.
    setTimeout(() => process.exit(), 100).unref();
  }
}
