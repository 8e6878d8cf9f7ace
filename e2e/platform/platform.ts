import { openLake } from '@tarmac/lake';
import { WORKER_ROLES } from '@tarmac/server/config';
import { realData } from '../support/real-data';
import { startRedis, startS3 } from '../support/servers';
import { Service } from '../support/service';

export const WEEK = ['flights', 'weather'].map((table) => realData('us-week-2024-09', `${table}.csv.gz`));

/** Every role as a process of its own, on a real Redis and a real S3 server. */
export async function startPlatform(folder: () => string) {
  const [redis, s3] = await Promise.all([startRedis(), startS3()]);
  const services: Service[] = [];
  const env = {
    ...redis.env,
    ...s3.env,
    TARMAC_LAKE: s3.lake(),
    TARMAC_WRITE_KEYS: 'platform-key-0123456789',
    TARMAC_LOG_LEVEL: 'debug',
    TARMAC_LOCK_S: '2',
    TARMAC_S3_PATIENCE_S: '2',
    TMPDIR: folder(),
  };

  async function add(role: string, more: NodeJS.ProcessEnv = {}): Promise<Service> {
    const service = await Service.start({ ...env, ...more }, { role });
    services.push(service);
    return service;
  }

  async function stop(): Promise<void> {
    await Promise.all(services.map((service) => service.stop()));
    await Promise.all([redis.stop(), s3.stop()]);
  }

  try {
    const prediction = await add('prediction');
    const gateway = await add('gateway', { TARMAC_PREDICTION_ADDRESS: prediction.address });
    const roles: Record<string, Service> = { prediction, gateway };
    for (const role of WORKER_ROLES) roles[role] = await add(role);
    await Promise.all(services.map((service) => service.ready()));
    const open = (location = env.TARMAC_LAKE) => openLake(location, env);
    return { redis, s3, env, open, gateway, roles, services, add, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

export type Platform = Awaited<ReturnType<typeof startPlatform>>;
