import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import fc from 'fast-check';
import { allCalls, pathFields } from '@tarmac/contracts';
import { packagePath } from '@tarmac/core';

const library = packagePath('libs/foundation/contracts');
const callNamed = (name: string) => allCalls().find((call) => call.name === name)!;

function buf(...args: string[]): string {
  const env = { ...process.env, PATH: packagePath('node_modules/.bin') + delimiter + process.env['PATH'] };
  return execFileSync(process.execPath, [packagePath('node_modules/@bufbuild/buf/bin/buf'), ...args], {
    cwd: library,
    env,
    encoding: 'utf8',
  });
}

function generatedIn(root: string): string[][] {
  const folder = join(root, 'src/generated/tarmac/v1');
  return readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
}

it('passes buf lint', () => {
  expect(buf('lint')).toBe('');
});

it('has the types that `npm run contract` generates', () => {
  const fresh = mkdtempSync(join(tmpdir(), 'tarmac-contract-'));
  buf('generate', '--output', fresh);
  const generated = generatedIn(fresh);
  rmSync(fresh, { recursive: true });
  expect(generatedIn(library)).toEqual(generated);
});

it('gives each call its own route, whose path names its fields, and no GET changes anything', () => {
  const routes = allCalls().map(({ route }) => `${route.method} ${route.path}`);
  expect(new Set(routes).size).toBe(routes.length);
  for (const call of allCalls()) {
    expect(Object.keys(call.request.type.fields)).toEqual(expect.arrayContaining(pathFields(call)));
    if (call.route.method === 'GET') expect(call.route.scope).toBe('read');
  }
});

it('carries any JSON in a Struct, the same by either protocol', () => {
  const { response } = callNamed('getRun');
  const plain = (value: unknown) => JSON.parse(JSON.stringify(value));
  const json = fc
    .dictionary(fc.string(), fc.jsonValue())
    .filter((value) => !JSON.stringify(value).includes('__proto__'));
  fc.assert(
    fc.property(json.map(plain), (result) => {
      const decoded = response.decode(response.encode({ result }));
      expect(plain(decoded).result).toEqual(result);
      expect(response.toJson({ result })).toEqual(decoded);
    }),
  );
});

it('tells a zero from a field that was left out, and drops what is not in the contract', () => {
  const { request, response } = callNamed('predict');
  expect(request.fromJson({ flight_number: 0, tail_number: null })).toMatchObject({ flight_number: 0, carrier: '' });
  expect(request.decode(request.encode({}))).not.toHaveProperty('flight_number');
  expect(Object.keys(response.toJson({ secret: 1 }))).not.toEqual(expect.arrayContaining(['secret']));
  expect(response.toJson({})).not.toHaveProperty('known');
});

it('names the place of a mistake inside a batch', () => {
  const { request } = callNamed('predictBatch');
  expect(() => request.fromJson({ flights: [{}, { flight_number: 1.5 }] })).toThrow(
    /^field flights\[1]\.flight_number/,
  );
  expect(() => request.fromJson(JSON.parse('{"__proto__": {}}'))).toThrow(/no such field/);
});
