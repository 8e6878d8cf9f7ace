import 'reflect-metadata';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { type DynamicModule, Module, type Provider, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { collectDefaultMetrics, Registry } from 'prom-client';
import { openLake } from '@tarmac/lake';
import type { Config } from '../config/config';
import { HttpServer } from './http-server';
import { Lifetime } from './lifetime';
import { createLog, type Log } from './log';
import { Readiness } from './readiness';
import { CONFIG, LAKE, LOG } from './tokens';

/** After the grace, time to record what was dropped. A server that is down must not hold the process any longer. */
const LAST_WRITES_MS = 3000;

/** Where the process listens, by protocol. A server other than the HTTP one adds itself. */
export class Addresses extends Map<string, string> {}

@Module({})
class ServiceModule {}

/** What every provider of every role can inject. */
function foundation(values: readonly (readonly [symbol | Type, unknown])[]): DynamicModule {
  const given = values.map(([provide, useValue]): Provider => ({ provide, useValue }));
  const providers = [...given, Addresses, Readiness, HttpServer];
  return { module: ServiceModule, global: true, providers, exports: providers };
}

function endOnSignals(lifetime: Lifetime, log: Log): void {
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      log.info({ signal }, lifetime.stopping.aborted ? 'Stopping at once.' : 'Stopping.');
      lifetime.end();
    });
  }
}

/** Runs the modules until a signal ends the process. It listens at once, and is ready when the lake has answered. */
export async function runService(
  config: Config,
  modules: readonly (Type | DynamicModule)[],
  onListening: (addresses: Record<string, string>) => void,
): Promise<void> {
  const [log, lake, registry] = [createLog(config), await openLake(config.lake), new Registry()];
  const lifetime = new Lifetime(config.SHUTDOWN_S * 1000, log);
  endOnSignals(lifetime, log);
  collectDefaultMetrics({ register: registry });
  const root = foundation([
    [CONFIG, config],
    [LAKE, lake],
    [LOG, log],
    [Lifetime, lifetime],
    [Registry, registry],
  ]);
  const app = await NestFactory.createApplicationContext(
    { ...root, imports: [...modules] },
    { logger: false, abortOnError: false },
  );
  try {
    const answers = config.roles.includes('gateway') || config.roles.includes('prediction');
    app.get(Readiness).watch('lake', answers ? 'at-first' : 'always', () => lake.read('readiness'));
    const addresses = { http: await app.get(HttpServer).listen(), ...Object.fromEntries(app.get(Addresses)) };
    log.info({ ...addresses, roles: config.roles, lake: lake.location }, 'Listening.');
    onListening(addresses);
    if (!lifetime.stopping.aborted) await once(lifetime.stopping, 'abort');
  } finally {
    if (!lifetime.stopping.aborted) lifetime.end();
    await Promise.race([app.close(), once(lifetime.overdue, 'abort').then(() => sleep(LAST_WRITES_MS))]);
  }
  log.info('Stopped.');
}
