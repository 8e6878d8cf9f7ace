import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { isLakeOutage, openLake } from '@tarmac/lake';
import { behavesAsALake } from '../../libs/foundation/lake/test/conformance';
import { scratchFolders } from '../support/cli';
import { type S3Server, startS3 } from '../support/servers';
import { freePort } from '../support/waiting';

process.env['TARMAC_CACHE'] = scratchFolders()();

let s3: S3Server;
beforeAll(async () => (s3 = await startS3()));
afterAll(() => s3?.stop());

describe('a lake in S3', () => behavesAsALake(() => openLake(s3.lake(), s3.env)));

it('makes its bucket on the first write', async () => {
  const lake = await openLake('s3://new-bucket', s3.env);
  expect(await lake.list('a')).toEqual([]);
  expect(await lake.create('a/b', 'c')).toBe(true);
  expect(await lake.list('a')).toMatchObject([{ key: 'a/b' }]);
});

it('names the settings to check when the server refuses the credentials', async () => {
  const lake = await openLake(s3.lake(), { ...s3.env, AWS_SECRET_ACCESS_KEY: 'a mistyped secret' });
  await expect(lake.read('a')).rejects.toThrow(/refused access to the bucket lake.*AWS_SECRET_ACCESS_KEY/);
});

it('goes on at once after a refused create, on which MinIO hangs up', async () => {
  const lake = await openLake(s3.lake(), { ...s3.env, TARMAC_S3_PATIENCE_S: '0' });
  await lake.create('a/b', 'first');
  for (let round = 0; round < 10; round++) {
    expect(await lake.create('a/b', 'second')).toBe(false);
    expect((await lake.read('a/b'))?.toString()).toBe('first');
  }
});

it('knows that it created an object when the answer was lost on the way', async () => {
  let answersToLose = 1;
  const relay = createServer((client) => {
    const server = connect(Number(new URL(s3.env.TARMAC_S3_ENDPOINT).port), '127.0.0.1').unref();
    client.unref().pipe(server);
    server.on('data', (answer) => (answersToLose-- > 0 ? client.destroy() : client.write(answer)));
    for (const socket of [client, server]) socket.on('error', () => {});
  });
  const port = await freePort();
  await once(relay.listen(port, '127.0.0.1').unref(), 'listening');
  const lake = await openLake(s3.lake(), { ...s3.env, TARMAC_S3_ENDPOINT: `http://127.0.0.1:${port}` });
  expect(await lake.create('a/b', 'mine')).toBe(true);
  expect(answersToLose).toBeLessThan(0);
  relay.close();
});

it('rides out an outage for as long as it is told to', async () => {
  const location = s3.lake();
  const patient = await openLake(location, { ...s3.env, TARMAC_S3_PATIENCE_S: '150' });
  const hasty = await openLake(location, { ...s3.env, TARMAC_S3_PATIENCE_S: '0' });
  await patient.write('a/b', 'kept');
  await s3.kill();
  const reading = patient.read('a/b');
  expect(isLakeOutage(await hasty.read('a/b').catch((error) => error))).toBe(true);
  await s3.start();
  expect((await reading)?.toString()).toBe('kept');
});
