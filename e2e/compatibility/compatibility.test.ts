import { readdirSync, readFileSync } from 'node:fs';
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
  return Object.fromEntries(Object.entries(recorded).map(([key, value]) => [key, promised(value, key)]));
}

// record.js makes these files. They say what a release did, so they never change.
describe.each(readdirSync(RELEASES))('what %s released', (release) => {
  const read = (name: string) => readFileSync(join(RELEASES, release, name), 'utf8');
  const { commands, requests } = JSON.parse(read('answers.json'));
  const folder = newFolder();
  const ask = (args: string[]) => tarmacJson([...args, '--lake', 'lake'], { cwd: folder });

  beforeAll(() => extract({ file: join(RELEASES, release, 'lake.tar.br'), cwd: folder }));

  test('every command, flag, recipe key, feature, column, route and field still exists', async () => {
    const today = new Set(await surfaceOf(createProgram(), packagePath(), ask));
    const released = read('surface.txt').trimEnd().split('\n');
    expect(released.filter((line) => !today.has(line))).toEqual([]);
  });

  test.each(commands.map(({ args, answer }) => [args.join(' ').slice(0, 60), args, answer]))(
    'its lake gives the same answer to `tarmac %s`',
    async (_, args, answer) => expect(await ask(args)).toMatchObject(promised(answer)),
  );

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
