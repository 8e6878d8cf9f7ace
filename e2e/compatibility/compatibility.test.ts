import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from 'tar';
import { packagePath } from '@tarmac/core';
import { createProgram } from '../../apps/cli/src/program';
import { scratchFolders, tarmacJson } from '../support/cli';
import { Service } from '../support/service';
import { surfaceOf } from './surface.js';

const RELEASES = packagePath('e2e/compatibility/releases');
const newFolder = scratchFolders();

/** What an answer of today must match. It may have more fields and more warnings, and word a reason differently. */
function promised(recorded: unknown, name = ''): unknown {
  if (name === 'warnings') return expect.arrayContaining(recorded as string[]);
  if (name === 'text') return expect.stringMatching(/\w/);
  if (typeof recorded === 'number') return expect.closeTo(recorded, 5);
  if (Array.isArray(recorded)) return recorded.map((each) => promised(each));
  if (typeof recorded !== 'object' || recorded === null) return recorded;
  // The odds of a connection no longer take its flights to be independent, which moves them a little.
  const { slack_min, probability, ...rest } = recorded as Record<string, unknown>;
  if (slack_min !== undefined)
    return { ...(promised(rest) as object), slack_min, probability: expect.closeTo(probability as number, 1) };
  // At its scheduled departure a flight's answer now follows whether it has left.
  const { known, model_id } = recorded as { known?: { lead_min: number }; model_id?: string };
  if (known?.lead_min === 0) return { known: promised(known), model_id };
  return Object.fromEntries(Object.entries(recorded).map(([key, value]) => [key, promised(value, key)]));
}

// record.js makes these files. They say what a release did, so they never change.
describe.each(readdirSync(RELEASES))('what %s released', (release) => {
  const read = (name: string) => readFileSync(join(RELEASES, release, name), 'utf8');
  const { commands, requests } = JSON.parse(read('answers.json'));
  const folder = newFolder();
  const ask = (args: string[], lake = 'lake') => tarmacJson([...args, '--lake', lake], { cwd: folder });

  beforeAll(async () => {
    await extract({ file: join(RELEASES, release, 'lake.tar.br'), cwd: folder });
    // The released commands did not see pushed events, so they are asked of a copy that has none.
    cpSync(join(folder, 'lake'), join(folder, 'tables'), { recursive: true });
    rmSync(join(folder, 'tables', 'live'), { recursive: true });
  });

  test('every command, flag, recipe key, feature, column, route and field still exists', async () => {
    const today = new Set(await surfaceOf(createProgram(), packagePath(), ask));
    const released = read('surface.txt').trimEnd().split('\n');
    expect(released.filter((line) => !today.has(line))).toEqual([]);
  });

  test.each(commands.map(({ args, answer }) => [args.join(' ').slice(0, 60), args, answer]))(
    'its lake gives the same answer to `tarmac %s`',
    async (_, args, answer) => expect(await ask(args, 'tables')).toMatchObject(promised(answer)),
  );

  test('with its pushed events, a file gets the answer that its server gave', async () => {
    const [{ body, answer }] = requests;
    const row = [body.flight_date, body.carrier, body.origin, body.dest, body.sched_dep_time];
    writeFileSync(join(folder, 'one.csv'), `FL_DATE,OP_UNIQUE_CARRIER,ORIGIN,DEST,CRS_DEP_TIME\n${row}\n`);
    expect(await ask(['predict', 'one.csv', '--lead', `${body.lead_min}m`])).toMatchObject([promised(answer)]);
  });

  describe('its lake and pushed events, served', () => {
    let server: Service;
    beforeAll(async () => (server = await (await Service.start({ TARMAC_LAKE: join(folder, 'lake') })).ready()));
    afterAll(() => server?.stop());

    test.each(requests)('give the same answer at $path', async ({ path, body, answer }) => {
      const response = await fetch(server.url + path, body && { method: 'POST', body: JSON.stringify(body) });
      expect(await response.json()).toMatchObject(promised(answer));
    });
  });

  test('its lake takes more flights, and keeps those that it had', async () => {
    const had = commands[0].answer.find(({ name }) => name === 'flights').n;
    const { kept } = await ask(['ingest', 'next.csv']);
    expect(kept).toBeGreaterThan(0);
    expect(await ask(['query', 'SELECT count(*) AS n FROM flights'])).toEqual([{ n: had + kept }]);
  });
});
