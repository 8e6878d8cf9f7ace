import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { downloadMonths, type DownloadRequest, ingest } from '@tarmac/ingest';
import { type Misbehaviour, MockServices, monthOfFlights } from './mock-services';
import { testLakes } from './test-lake';

const newLake = testLakes();
let services: MockServices;

beforeEach(async () => {
  services = new MockServices();
  for (const month of ['2024-01', '2024-02']) services.published.set(month, monthOfFlights(month));
  Object.assign(process.env, await services.start());
});
afterEach(() => services.stop());

function setUp(more: Partial<DownloadRequest> = {}) {
  const lake = newLake();
  const patience = { attempts: 3, backoffMs: 10, silenceMs: 60_000 };
  const request = {
    from: '2024-01',
    to: '2024-01',
    airports: ['JFK'],
    folder: join(lake.folder, 'downloads'),
    patience,
    ...more,
  };
  return { lake, folder: request.folder, run: () => downloadMonths(lake.context, request) };
}

const asked = (service: string) => services.asked.filter((request) => request.service === service);
const status =
  (code: number, headers = {}): Misbehaviour =>
  (response) =>
    response.writeHead(code, headers).end();
const errorPage: Misbehaviour = (response) => response.end('<html>The service is down</html>');
/** Promises the whole body, and hangs up half-way. */
const breakOff: Misbehaviour = (response, body) => {
  response.writeHead(200, { 'content-length': body.length }).write(body.subarray(0, body.length >> 1));
  setTimeout(() => response.destroy(), 1000);
};

it("fetches months, id tables and their airports' weather within IEM's limits, and each only once", async () => {
  const { lake, run } = setUp({ to: '2024-02', airports: undefined });
  const { files, months } = await run();
  expect(months).toEqual(['2024-01', '2024-02']);
  expect(services.asked.map((request) => request.status)).toEqual(Array(7).fill(200));
  const { searchParams: query } = asked('iem')[0]!.url;
  expect(query.getAll('station')).toEqual(['IWA', 'JFK', 'LAX', 'PHNL']);
  expect(query.getAll('report_type')).toEqual(['3', '4']);
  expect(Object.fromEntries(query)).toMatchObject({
    sts: '2023-12-31T00:00Z',
    ets: '2024-02-02T00:00Z',
    tz: 'UTC',
    format: 'onlycomma',
  });
  expect(asked('iem')[0]?.headers['user-agent']).toMatch(/^tarmac/);
  const summary = await ingest(lake.context, files);
  expect(summary).toMatchObject({ coverage: { flights: 168, origin_weather: 168, dest_weather: 168 }, skipped: [] });
  expect((await run()).files).toEqual(files);
  expect(services.asked).toHaveLength(7);
});

it('resumes a transfer that breaks off, even in a later run, and shows no half file meanwhile', async () => {
  services.faults.bts.push(breakOff, status(503), status(503));
  const { run, folder } = setUp();
  await expect(run()).rejects.toMatchObject({
    code: 'unavailable',
    message: expect.stringMatching(/status 503.*3 tries/),
  });
  expect(readdirSync(folder).filter((name) => !name.startsWith('.'))).toEqual([]);
  await run();
  expect(asked('bts').at(-1)).toMatchObject({
    status: 206,
    headers: { range: expect.stringMatching(/^bytes=[1-9]\d*-$/) },
  });
  expect(readdirSync(folder).filter((name) => name.startsWith('.'))).toEqual([]);
});

it.each<[string, Misbehaviour[]]>([
  ['ignores the range', [breakOff, (response, body) => response.end(body)]],
  ['refuses the range', [breakOff, status(416)]],
  ['sends an error page as a success', [errorPage]],
  ['sends a damaged archive', [(response, body) => response.end(Buffer.from(body).fill(7, 100, 120))]],
])('gets a whole file from a server that %s', async (_, faults) => {
  services.faults.bts.push(...faults);
  const { lake, run } = setUp();
  expect((await ingest(lake.context, (await run()).files)).tables.flights.kept).toBe(84);
});

it('gives up on a server that falls silent', async () => {
  services.faults.bts.push(() => undefined);
  const { run } = setUp({ patience: { attempts: 1, backoffMs: 0, silenceMs: 200 } });
  await expect(run()).rejects.toThrow('no answer');
});

it('blames a certificate that it cannot verify, and does not try again', async () => {
  const pem = execFileSync('openssl', 'req -x509 -newkey rsa:2048 -nodes -subj /CN=bts -keyout -'.split(' '), {
    stdio: 'pipe',
  });
  let connections = 0;
  const server = createServer({ key: pem, cert: pem }).on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  process.env['TARMAC_BTS_URL'] = `https://127.0.0.1:${server.address().port}`;
  await expect(setUp().run()).rejects.toThrow(/certificate of BTS was refused \(self.signed.*NODE_EXTRA_CA_CERTS/);
  expect(connections).toBe(1);
});

it('waits as long as it is told to, and takes no weather that is cut short', async () => {
  const times: number[] = [];
  const noting =
    (fault: Misbehaviour): Misbehaviour =>
    (response, body) => (times.push(performance.now()), fault(response, body));
  services.faults.iem.push(
    noting(status(429, { 'retry-after': '2' })),
    noting((response, body) => response.end(body.subarray(0, -9))),
  );
  const { lake, run } = setUp();
  const { files } = await run();
  expect(times[1]! - times[0]!).toBeGreaterThan(1900);
  expect((await ingest(lake.context, files)).tables.weather).toMatchObject({ kept: 33 * 24, rejects: 0 });
});

it('asks for fewer stations when IEM says that a request is too large', async () => {
  services.mostStations = 2;
  await setUp({ airports: ['JFK', 'LAX', 'ORD'] }).run();
  expect(asked('iem').map((request) => [request.url.searchParams.getAll('station').length, request.status])).toEqual([
    [3, 422],
    [1, 200],
    [2, 200],
  ]);
});

it('does without the id tables', async () => {
  services.faults.table.push(errorPage, errorPage, status(404));
  const { lake, run } = setUp();
  expect((await run()).files).toHaveLength(3);
  expect(lake.said).toMatch(/warning: BTS did not deliver the table L_AIRLINE_ID.*warning: BTS answered 404/s);
});

it.each([
  ['1985-01', 'begin in 1987-10'],
  ['1995-06', '1990 to 1999'],
  ['2023-12', 'no file for it'],
  [new Date().toISOString().slice(0, 7), '4 to 6 weeks'],
])('explains why %s is not there, and fetches no weather for it', async (month, reason) => {
  const downloaded = await setUp({ from: month, to: month }).run();
  expect(downloaded).toEqual({
    files: [],
    months: [],
    unpublished: [{ month, reason: expect.stringContaining(reason) }],
  });
});

it.each([{ from: '2024-13' }, { from: '2024-03' }, { airports: ['NOWHERE'] }])(
  'refuses %j before asking for anything',
  async (request) => {
    await expect(setUp(request).run()).rejects.toMatchObject({ code: 'invalid_usage' });
    expect(services.asked).toEqual([]);
  },
);
