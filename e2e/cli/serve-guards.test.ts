import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { allCalls } from '@tarmac/contracts';
import { GrpcConnection, RestConnection } from '@tarmac/contracts/client';
import { scratchFolders, tarmac } from '../support/cli';
import { apiOf, PROTOCOLS, Service } from '../support/service';
import { until } from '../support/waiting';

const folder = scratchFolders();
const [WRITER, READER, STRANGER] = ['write-key-0123456789', 'read-key-0123456789', 'wrong-key-0123456789'];

async function statusWith(url: string, headers: Record<string, string>): Promise<number> {
  const [response] = await once(get(url, { headers }), 'response');
  return response.resume().statusCode;
}

describe('with keys and low limits', () => {
  const lake = folder();
  const limits = { TARMAC_MAX_BODY_MB: '0.1', TARMAC_MAX_UPLOAD_MB: '0.2', TARMAC_MAX_BATCH: '20' };
  let server: Service;
  beforeAll(async () => {
    const keys = { TARMAC_WRITE_KEYS: WRITER, TARMAC_READ_KEYS: `another-${READER},${READER}` };
    server = await Service.start({ TARMAC_LAKE: lake, TARMAC_LOG_LEVEL: 'debug', ...keys, ...limits });
  });
  afterAll(() => server?.stop());

  describe.each(PROTOCOLS)('over %s', (protocol) => {
    let connection: GrpcConnection | RestConnection;
    beforeAll(() => {
      connection = protocol === 'grpc' ? new GrpcConnection(server.address) : new RestConnection(server.url);
    });
    afterAll(() => connection instanceof GrpcConnection && connection.close());

    /** The code with which a call of empty messages ends. */
    async function codeOf(call, key?: string) {
      const empty = Object.fromEntries([...call.route.path.matchAll(/{(\w+)}/g)].map(([, name]) => [name, '1']));
      const input = call.requestStream ? [{}] : empty;
      // The stream of watches' updates has no end.
      const firstMessage = async () => {
        for await (const message of connection.stream(call, input, { key })) return message;
      };
      const answer = call.responseStream ? firstMessage() : connection.ask(call, input, { key });
      return answer.then(
        () => 'ok',
        ({ code }) => code,
      );
    }

    it('refuses every call without a known key, and every change with a key that only reads', async () => {
      for (const call of allCalls()) {
        expect([call.name, await codeOf(call), await codeOf(call, STRANGER)]).toEqual([
          call.name,
          'unauthenticated',
          'unauthenticated',
        ]);
        expect([call.name, (await codeOf(call, READER)) === 'forbidden']).toEqual([
          call.name,
          call.route.scope === 'write',
        ]);
      }
      expect(await apiOf(connection).runs.listRuns({}, { key: READER })).toEqual({ runs: [] });
    });

    it('limits a body, a batch and an upload', async () => {
      const api = server[protocol];
      const tooMuch = { code: 'limit_exceeded' };
      await expect(api.predictions.predict({ carrier: 'A'.repeat(200_000) })).rejects.toMatchObject(tooMuch);
      await expect(api.predictions.predictBatch({ flights: Array(21).fill({}) })).rejects.toMatchObject(tooMuch);
      await expect(api.predictions.predictBatch({ flights: [{}, {}, {}], reasons: true })).rejects.toMatchObject(
        tooMuch,
      );
      await expect(api.events.pushEvents({ weather: Array(21).fill({}) })).rejects.toMatchObject(tooMuch);
      const path = join(folder(), 'large.csv');
      writeFileSync(path, Buffer.alloc(3_000_000));
      await expect(api.upload(path)).rejects.toThrow(/^large.csv: it is over the limit of 0.2 MB/);
    });

    it('keeps nothing of an upload that breaks off', async () => {
      const ended = () => server.log.filter(({ call }) => call === 'createUpload').length;
      const before = ended();
      async function* broken() {
        yield { name: 'half.csv', data: Buffer.from('FL_DATE,ORIGIN\n') };
        await server[protocol].runs.listRuns({});
        throw new Error('The disk failed.');
      }
      await expect(server[protocol].uploads.createUpload(broken())).rejects.toThrow('The disk failed.');
      await until('the server to notice', () => ended() > before);
      expect(await server[protocol].uploads.listUploads({})).toEqual({ uploads: [] });
    });

    it('takes no path, address or other part of the lake for a name', async () => {
      const { runs, uploads, models } = server[protocol];
      const outside = join(folder(), 'mine.yaml');
      writeFileSync(outside, 'extends: late-arrival\n');
      for (const name of [
        outside,
        '../mine.yaml',
        `${server.url}/healthz`,
        's3://other/mine.yaml',
        'inbox/../runs',
        'runs/records',
      ]) {
        const calls = [
          () => runs.startRun({ recipe: name }),
          () => runs.startRun({ recipe_yaml: `extends: ${name}` }),
          () => runs.startRun({ uploads: [name] }),
          () => runs.getRun({ id: name }),
          () => uploads.registerUploads({ key: name }),
          () => uploads.createUpload([{ name, data: Buffer.from('x'), last: true }]),
          () => uploads.deleteUpload({ id: name }),
          () => models.getModelReport({ id: name }),
          () => models.deleteModel({ id: name }),
        ];
        for (const call of calls) await expect(call()).rejects.toMatchObject({ exitStatus: 2 });
      }
      expect(readdirSync(lake)).toEqual([]);
    });
  });

  it('leaves the probes and the OpenAPI document open', async () => {
    for (const path of ['/healthz', '/metrics', '/openapi.json'])
      expect(await statusWith(server.url + path, { host: 'tarmac.test' })).toBe(200);
    const refused = await fetch(`${server.url}/v1/runs`);
    expect([refused.status, refused.headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
  });

  it('has logged the calls, and none of their keys', () => {
    expect(server.log).toContainEqual(expect.objectContaining({ code: 'unauthenticated' }));
    expect(JSON.stringify(server.log)).not.toContain('key-0123456789');
  });
});

test('/metrics can be put behind the read key, and the probes stay open', async () => {
  const server = await Service.start({ TARMAC_LAKE: folder(), TARMAC_READ_KEYS: READER, TARMAC_METRICS_ACCESS: 'key' });
  const status = (path: string, key?: string) =>
    statusWith(server.url + path, key ? { authorization: `Bearer ${key}` } : {});
  const statuses = Promise.all([
    status('/metrics'),
    status('/metrics', STRANGER),
    status('/metrics', READER),
    status('/healthz'),
  ]);
  expect(await statuses.finally(() => server.stop())).toEqual([401, 401, 200, 200]);
});

describe('with no keys', () => {
  let server: Service;
  beforeAll(async () => (server = await Service.start({ TARMAC_LAKE: folder(), TARMAC_RATE_LIMIT: '5' })));
  afterAll(() => server?.stop());

  it('will not listen beyond loopback', async () => {
    const { status, stderr } = await tarmac(['serve', '--lake', folder(), '--host', '0.0.0.0']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('TARMAC_WRITE_KEYS')]);
  });

  it("answers its own pages, and not another site's", async () => {
    const status = (headers) => statusWith(`${server.url}/v1/runs`, headers);
    expect(await status({ origin: server.url, 'sec-fetch-site': 'same-origin' })).toBe(200);
    expect(await status({ host: 'localhost:8080' })).toBe(200);
    expect(await status({ host: 'localhost.elsewhere.test' })).toBe(403);
    expect(await status({ origin: 'https://elsewhere.test' })).toBe(403);
    expect(await status({ origin: 'null' })).toBe(403);
    expect(await status({ 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'script' })).toBe(403);
  });

  it.each(PROTOCOLS)('limits the rate over %s, and recovers', async (protocol) => {
    const burst = await Promise.allSettled(Array.from({ length: 100 }, () => server[protocol].runs.listRuns({})));
    expect(burst).toContainEqual({ status: 'rejected', reason: expect.objectContaining({ code: 'rate_limited' }) });
    expect(await until('the limit to pass', () => server[protocol].runs.listRuns({}))).toEqual({ runs: [] });
  });
});
