import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { cachePath, packagePath } from '@tarmac/core';
import { hashOf } from '@tarmac/lake';
import { measure, type Measured, type MeasureOptions } from './measure';
import { announce } from './workspace';

const REQUIREMENTS = packagePath('bench/peers/requirements.txt');
const INCLUDED = packagePath('apps/spark-runner/src/requirements.txt');

async function environment(): Promise<string> {
  const pins = await Promise.all([REQUIREMENTS, INCLUDED].map((path) => readFile(path, 'utf8')));
  const folder = cachePath('bench', `python-${hashOf(pins).slice(0, 8)}`);
  const [python, ready] = [join(folder, 'bin', 'python'), join(folder, 'ready')];
  if (existsSync(ready)) return python;
  announce('Installing the peers (1.5 GB), this once');
  await measure('python3', ['-m', 'venv', '--clear', folder]);
  await measure(python, ['-m', 'pip', 'install', '--quiet', '--requirement', REQUIREMENTS]);
  await writeFile(ready, '');
  return python;
}

/** Measures a script of bench/peers, with the pinned packages. */
export async function measurePython(script: string, args: string[], options?: MeasureOptions): Promise<Measured> {
  const python = await environment();
  const env = { PYSPARK_PYTHON: python, SPARK_LOCAL_IP: '127.0.0.1', SPARK_HOME: undefined };
  return measure(python, [packagePath('bench/peers', script), ...args], { ...options, env });
}
