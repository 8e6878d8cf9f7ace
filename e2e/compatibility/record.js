// Records a release for compatibility.test.ts: `node e2e/compatibility/record.js CHECKOUT`, where CHECKOUT is a built
// checkout of it. That release writes a lake from its benchmark's made-up flights, and answers questions about it.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { constants } from 'node:zlib';
import { build } from 'esbuild';
import { create } from 'tar';
import { surfaceOf } from './surface.js';

const checkout = resolve(process.argv[2]);
const command = join(checkout, 'bin/tarmac.js');
const commit = execFileSync('git', ['rev-parse', '--short=7', 'HEAD'], { cwd: checkout, encoding: 'utf8' }).trim();
const work = mkdtempSync(join(tmpdir(), 'tarmac-record-'));

const SPLIT = 'split.test_from=2019-01-26';
/** Beside the forecast, a model of each other form in which weights are saved. */
const OTHER_MODELS = [
  ['model.algorithm=random_forest', 'model.random_forest.trees=5', 'features.encoding=native'],
  ['model.algorithm=linear', 'target.kind=minutes'],
  ['model.algorithm=factorization_machine'],
  ['model.algorithm=neural_network'],
];

function ask(args, lake = 'lake') {
  const options = { cwd: work, stdio: ['ignore', 'pipe', 'inherit'] };
  return JSON.parse(execFileSync(process.execPath, [command, ...args, '--lake', lake, '--json'], options));
}

/** The checkout's own code, bundled where it finds this one's dependencies. */
async function importRelease() {
  const outfile = resolve(import.meta.dirname, '../../dist/recorded-release.js');
  const contents = "export * from './apps/cli/src/program'; export * from './bench/generator';";
  const tsconfig = join(checkout, 'tsconfig.base.json');
  const settings = { bundle: true, packages: 'external', platform: 'node', format: 'esm' };
  await build({ stdin: { contents, resolveDir: checkout }, outfile, tsconfig, ...settings });
  return import(outfile).finally(() => rmSync(outfile));
}

function train(recipe, settings) {
  return ask(['train', '--recipe', recipe, ...[SPLIT, ...settings].flatMap((each) => ['--set', each])]).model_id;
}

/** The flights and weather of 1 February, with all that became of them. */
function eventsOf(files) {
  const rows = (sql) => ask(['query', sql], 'february');
  const clock = (column) => `printf('%02d:%02d', ${column} // 100, ${column} % 100)`;
  ask(['ingest', ...files], 'february');
  return {
    flights: rows(`SELECT carrier, flight_number, origin, dest, flight_date, tail_number, distance_mi,
        ${clock('sched_dep_local')} AS sched_dep_time, ${clock('sched_arr_local')} AS sched_arr_time,
        dep_delay_min, taxi_out_min, arr_delay_min, cancelled, diverted
      FROM flights WHERE flight_date = '2019-02-01' ORDER BY sched_dep_utc, origin, flight_number`),
    weather: rows("SELECT * FROM weather WHERE observed_utc < '2019-02-02 06:00' ORDER BY observed_utc, station"),
  };
}

function requestsAbout(flights) {
  const query = ({ carrier, origin, dest, flight_date, sched_dep_time }, more) => ({
    ...{ carrier, origin, dest, flight_date, sched_dep_time },
    ...more,
  });
  const some = flights.filter((_, index) => index % 25 === 12);
  const [first] = some;
  const second = flights.find(
    ({ origin, sched_dep_time }) => origin === first.dest && sched_dep_time > first.sched_arr_time,
  );
  const leads = [0, 120, 360, 10_080];
  const batch = some.map((flight, index) => query(flight, { lead_min: leads[index % leads.length] }));
  const last = some.at(-1);
  return [
    { path: '/v1/predictions', body: query(last, { lead_min: 120 }) },
    { path: '/v1/predictions', body: query(last, { flight_date: '2019-01-29', lead_min: 120 }) },
    { path: '/v1/predictions/batch', body: { flights: batch } },
    {
      path: '/v1/connections',
      body: { first: query(first, { lead_min: 120 }), second: query(second), min_connection_min: 5 },
    },
    { path: `/v1/flights/${last.carrier}/${last.flight_number}/${last.flight_date}?as_of=2019-02-01T20:00:00Z` },
    { path: '/v1/models' },
    { path: '/v1/runs' },
  ];
}

async function withServer(use) {
  const args = [command, 'serve', '--lake', 'lake', '--http-port', '0', '--grpc-port', '0', '--json'];
  const server = spawn(process.execPath, args, { cwd: work, stdio: ['ignore', 'pipe', 'inherit'] });
  const { http } = JSON.parse((await once(createInterface({ input: server.stdout }), 'line'))[0]);
  const send = async ({ path, body }) => {
    const response = await fetch(http + path, body && { method: 'POST', body: JSON.stringify(body) });
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
    return response.json();
  };
  try {
    while (!(await fetch(`${http}/readyz`)).ok) await new Promise((again) => setTimeout(again, 200));
    return await use(send);
  } finally {
    server.kill();
    await once(server, 'close');
  }
}

/** A query that gives each table's number of rows, and a hash of the release's columns of all of them. */
function checksumQuery(surface) {
  const columns = surface.flatMap((line) => [...line.matchAll(/^column (\w+)\.(\w+)/g)]);
  const selects = [...new Set(columns.map(([, table]) => table))].map((table) => {
    const names = columns.filter(([, of]) => of === table).map(([, , name]) => name);
    const rows = `SELECT CAST(row(${names.join(', ')}) AS VARCHAR) AS line FROM ${table}`;
    return `SELECT '${table}' AS name, count(*) AS n, md5(string_agg(line, '' ORDER BY line)) AS hash FROM (${rows})`;
  });
  return `${selects.join(' UNION ALL ')} ORDER BY name`;
}

/** A forecast learns the odds of cancellation only from more of them than the generator makes. */
function withCancellations(lines, header) {
  const cellsOf = (line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/);
  const column = cellsOf(header).findIndex((name) => name.includes('Cancelled'));
  return lines.map((line, index) => (index % 37 ? line : cellsOf(line).with(column, '1.00').join()));
}

function copyLines(from, to, pick) {
  const [header, ...lines] = readFileSync(from, 'utf8').trimEnd().split('\n');
  writeFileSync(join(work, to), `${[header, ...pick(lines, header)].join('\n')}\n`);
}

const { createProgram, generatedFiles } = await importRelease();
const files = await generatedFiles({ flights: 6200, seed: 1 }, { folder: join(work, 'generated'), extraMonths: 1 });
const [[january, february], [januaryWeather, februaryWeather]] = [files.flightFiles, files.weatherFiles];
copyLines(january, 'january.csv', (lines, header) => [
  ...withCancellations(lines, header),
  lines[0].replace('2019-01-01', 'no date'),
]);
copyLines(januaryWeather, 'weather.csv', (lines) => lines);
copyLines(february, 'next.csv', (lines) => lines.slice(0, 6));

ask(['ingest', 'january.csv', 'weather.csv']);
const others = OTHER_MODELS.map((settings) => train('late-arrival', settings));
train('forecast', ['model.boosted_trees.trees=30', 'model.boosted_trees.max_depth=4']);

const events = eventsOf([february, februaryWeather]);
const requests = await withServer(async (send) => {
  for (const [kind, items] of Object.entries(events)) await send({ path: '/v1/events', body: { [kind]: items } });
  const answered = [];
  for (const request of requestsAbout(events.flights)) answered.push({ ...request, answer: await send(request) });
  return answered;
});

const surface = await surfaceOf(createProgram(), checkout, ask);
const { carrier, origin, dest, sched_dep_time: time } = events.flights.at(-30);
const flight = Object.entries({ carrier, origin, dest, time, date: '2019-01-29' });
const commands = [
  ['query', checksumQuery(surface)],
  ['predict', ...flight.flatMap(([flag, value]) => [`--${flag}`, value]), '--lead', '1h'],
  ['predict', 'next.csv'],
  ...others.map((id) => ['predict', 'next.csv', '--no-reasons', '--model', id]),
].map((args) => ({ args, answer: ask(args) }));

const folder = join(import.meta.dirname, 'releases', commit);
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'surface.txt'), `${surface.join('\n')}\n`);
writeFileSync(join(folder, 'answers.json'), `${JSON.stringify({ commands, requests }, null, 1)}\n`);
// Saved joins are left out for their size. They are a cache, which `doctor --clean` removes too.
const filter = (path) => path !== 'lake/features';
const brotli = { params: { [constants.BROTLI_PARAM_LGWIN]: 24 } };
await create({ file: join(folder, 'lake.tar.br'), cwd: work, portable: true, filter, brotli }, ['lake', 'next.csv']);
rmSync(work, { recursive: true });
