import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { cachePath, makeFolderOnce, packagePath, pythonFailure, TarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import { hashOf } from '@tarmac/lake';

const run = promisify(execFile);
const OWN_SPARK = 'or set TARMAC_SPARK_SUBMIT to the spark-submit of a Spark of your own.';

export interface SparkInstallation {
  readonly submit: string;
  readonly environment: NodeJS.ProcessEnv;
}

type Watch = Pick<StageContext, 'signal' | 'report'>;

export function runnerPath(file: string): string {
  return packagePath('dist', 'spark-runner', file);
}

async function findPython(): Promise<{ executable: string; tag: string }> {
  const probe = 'import sys; assert sys.version_info >= (3, 11); print(sys.implementation.cache_tag, sys.executable)';
  for (const command of [process.env['PYSPARK_PYTHON'] || 'python3', 'python']) {
    const answer = await run(command, ['-c', probe]).catch(() => undefined);
    const [, tag, executable] = /^(\S+) (.+)/.exec(answer?.stdout ?? '') ?? [];
    if (tag && executable) return { tag, executable };
  }
  throw new TarmacError('unavailable', 'Spark needs Python 3.11 or later, and the PATH has none.', {
    fix: `Install it with pip, ${OWN_SPARK}`,
  });
}

async function findJava(): Promise<string> {
  const home = process.env['JAVA_HOME'];
  const java = home ? join(home, 'bin', 'java') : 'java';
  const answer = await run(java, ['--version']).catch(() => undefined);
  if (parseInt(/\d+/.exec(answer?.stdout ?? '')?.[0] ?? '0', 10) >= 17) return java;
  throw new TarmacError('unavailable', `Spark needs Java 17 or later, and \`${java}\` is missing or older.`, {
    fix: 'Install it (on Debian, openjdk-17-jre-headless), or set JAVA_HOME to it.',
  });
}

async function fetchWith(python: string, args: string[], what: string, { signal, report }: Watch): Promise<void> {
  report({ kind: 'progress', message: `Fetching ${what}, this once` });
  try {
    await run(python, args, { signal });
  } catch (error) {
    signal.throwIfAborted();
    const { cause, fix } = pythonFailure(error);
    throw new TarmacError('unavailable', `Could not fetch ${what} (${cause}).`, { fix: `${fix}, ${OWN_SPARK}` });
  }
}

async function folderFor(name: string, source: string): Promise<string> {
  return cachePath(`${name}-${hashOf(await readFile(source, 'utf8')).slice(0, 8)}`);
}

/** A whole Spark in the user's cache, set up on first use. The jars for S3 are fetched only for a lake in S3. */
export async function localSpark(needsS3: boolean, watch: Watch): Promise<SparkInstallation> {
  const [{ executable, tag }, java] = await Promise.all([findPython(), findJava()]);
  const [requirements, jarScript] = [runnerPath('requirements.txt'), runnerPath('s3a_jars.py')];
  const packages = await makeFolderOnce(await folderFor(`spark-${tag}`, requirements), (draft) => {
    const pip = ['-m', 'pip', 'install', '--quiet', '--no-compile', '--target', draft, '-r', requirements];
    return fetchWith(executable, pip, 'Spark (600 MB)', watch);
  });
  const home = join(packages, 'pyspark');
  const jars =
    needsS3 &&
    (await makeFolderOnce(await folderFor('s3a', jarScript), (draft) =>
      fetchWith(executable, [jarScript, java, home, draft], "Spark's jars for S3 (700 MB)", watch),
    ));
  return {
    submit: join(home, 'bin', 'spark-submit'),
    environment: {
      SPARK_HOME: home,
      SPARK_SCALA_VERSION: '2.13',
      SPARK_CONF_DIR: process.env['SPARK_CONF_DIR'] ?? runnerPath('conf'),
      PYSPARK_PYTHON: executable,
      PYTHONPATH: [packages, process.env['PYTHONPATH']].filter(Boolean).join(delimiter),
      ...(jars && { SPARK_DIST_CLASSPATH: join(jars, '*') }),
    },
  };
}
