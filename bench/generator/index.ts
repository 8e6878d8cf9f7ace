import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Airport } from '@tarmac/airports';
import { cachePath, packagePath } from '@tarmac/core';
import { dateOf } from '@tarmac/features';
import { hashOf } from '@tarmac/lake';
import { seededRandom } from '@tarmac/learning';
import { airportsFor } from './airports';
import { Climate } from './climate';
import { IEM_HEADER, iemLines } from './iem';
import { flyRotation } from './operations';
import { dateCells, PREZIP_HEADER, prezipLine } from './prezip';
import { planRotations, type Rotation } from './schedule';
import { firstDayOf } from './time';

export interface Size {
  /** About so many. Every day has the same number, and the days grow by months once a month is as full as a real one. */
  readonly flights: number;
  readonly seed: number;
}

export interface RawFiles {
  /** One file of each for each month, in order. */
  readonly flightFiles: readonly string[];
  readonly weatherFiles: readonly string[];
  readonly flights: number;
  readonly airports: readonly Airport[];
  readonly firstDay: number;
  readonly days: number;
}

const FLIGHTS_A_MONTH = 7_000_000 / 12;

function* flightText(rotations: Rotation[], month: number, seed: number): Generator<string> {
  const [climate, random] = [new Climate(seed), seededRandom(seed * 1000 + month)];
  yield PREZIP_HEADER;
  for (let day = firstDayOf(month); day < firstDayOf(month + 1); day++) {
    const date = dateCells(day);
    const flights = rotations.flatMap((rotation) => flyRotation(rotation, day, climate, random));
    yield flights.map((flight) => prezipLine(date, flight)).join('');
  }
}

function* weatherText(airports: Airport[], month: number, seed: number): Generator<string> {
  const [climate, random] = [new Climate(seed), seededRandom(-seed * 1000 - month)];
  const days = Array.from({ length: firstDayOf(month + 1) - firstDayOf(month) }, (_, day) => firstDayOf(month) + day);
  yield IEM_HEADER;
  for (const airport of airports) yield days.map((day) => iemLines(airport, day, climate, random)).join('');
}

async function writeOnce(path: string, text: Iterable<string>): Promise<string> {
  if (existsSync(path)) return path;
  const draft = `${path}.${process.pid}.draft`;
  await writeFile(draft, text);
  await rename(draft, path);
  return path;
}

/** Named also by the generator's source, so that a change to it leaves no stale files in use. */
async function cacheFolder(dailyFlights: number, seed: number): Promise<string> {
  const source = packagePath('bench', 'generator');
  const texts = await Promise.all((await readdir(source)).sort().map((name) => readFile(join(source, name), 'utf8')));
  return cachePath('bench', `raw-${dailyFlights}-a-day-seed-${seed}-${hashOf(texts).slice(0, 8)}`);
}

/** Raw files in BTS's and IEM's layouts. `extraMonths` carries the same airline on, and changes no earlier month. */
export async function generatedFiles(
  { flights, seed }: Size,
  options: { readonly extraMonths?: number; readonly folder?: string } = {},
): Promise<RawFiles> {
  const asked = Math.max(1, Math.round(flights / FLIGHTS_A_MONTH));
  const dailyFlights = Math.ceil(flights / (firstDayOf(asked) - firstDayOf(0)));
  const months = asked + (options.extraMonths ?? 0);
  const folder = options.folder ?? (await cacheFolder(dailyFlights, seed));
  const airports = airportsFor(dailyFlights);
  const rotations = planRotations(airports, dailyFlights, seed);
  const [flightFiles, weatherFiles]: [string[], string[]] = [[], []];
  await mkdir(folder, { recursive: true });
  for (let month = 0; month < months; month++) {
    const path = (kind: string): string => join(folder, `${kind}-${dateOf(firstDayOf(month)).slice(0, 7)}.csv`);
    flightFiles.push(await writeOnce(path('flights'), flightText(rotations, month, seed)));
    weatherFiles.push(await writeOnce(path('weather'), weatherText(airports, month, seed)));
  }
  const days = firstDayOf(months) - firstDayOf(0);
  return { flightFiles, weatherFiles, flights: dailyFlights * days, airports, firstDay: firstDayOf(0), days };
}

export function pathsOf({ flightFiles, weatherFiles }: RawFiles): string[] {
  return [...flightFiles, ...weatherFiles];
}
