import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GrpcConnection, RestConnection } from '@tarmac/contracts/client';
import { scratchFolders, tarmacJson } from '../support/cli';
import { type RedisServer, startRedis } from '../support/servers';
import { apiOf, PROTOCOLS, Service } from '../support/service';

const folder = scratchFolders();
const [cert, key] = [join(folder(), 'cert.pem'), join(folder(), 'key.pem')];
const weather = [{ station: 'JFK', observed_utc: '2024-09-08T18:00:00Z' }];
const API_KEY = 'secure-key-0123456789';

let redis: RedisServer;
let [gateway, prediction]: Service[] = [];

beforeAll(async () => {
  const names = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=DNS:localhost,IP:127.0.0.1'];
  execFileSync('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', key, '-out', cert, ...names], {
    stdio: 'pipe',
  });
  redis = await startRedis();
  const tls = { TARMAC_TLS_CERT: cert, TARMAC_TLS_KEY: key, TARMAC_TLS_CA: cert };
  const [env, ca] = [{ ...redis.env, ...tls, TARMAC_LAKE: folder(), TARMAC_WRITE_KEYS: API_KEY }, readFileSync(cert)];
  prediction = await Service.start(env, { role: 'prediction', ca });
  gateway = await Service.start({ ...env, TARMAC_PREDICTION_ADDRESS: prediction.address }, { role: 'gateway', ca });
});
afterAll(() => Promise.all([gateway?.stop(), prediction?.stop(), redis?.stop()]));

it.each(PROTOCOLS)('serves %s over TLS, and passes calls on over TLS', async (protocol) => {
  expect(await gateway[protocol].events.pushEvents({ weather })).toEqual({ accepted: 1 });
});

it('serves the command line, once it trusts the certificate', async () => {
  const env = { TARMAC_GATEWAY: gateway.url, TARMAC_API_KEY: API_KEY };
  await expect(tarmacJson(['runs'], { env })).rejects.toThrow(/self-signed certificate/);
  expect(await tarmacJson(['runs'], { env: { ...env, NODE_EXTRA_CA_CERTS: cert } })).toEqual([]);
});

it('answers nothing in the clear', async () => {
  const grpc = new GrpcConnection(gateway.address, { key: API_KEY });
  for (const connection of [grpc, new RestConnection(gateway.url.replace('https', 'http'), { key: API_KEY })]) {
    await expect(apiOf(connection).runs.listRuns({})).rejects.toMatchObject({ code: 'unavailable' });
  }
  grpc.close();
});

it('makes a caller of the prediction role show a key too', async () => {
  await expect(prediction.grpc.events.pushEvents({ weather }, { key: '' })).rejects.toMatchObject({
    code: 'unauthenticated',
  });
});
