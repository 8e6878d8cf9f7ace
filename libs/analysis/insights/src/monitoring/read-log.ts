import { appendFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import type { Lake } from '@tarmac/lake';
import { firstKeptDay, SERVED_PREFIX } from './served-log';

const COLUMNS = `{flight_date: 'DATE', carrier: 'VARCHAR', origin: 'VARCHAR', dest: 'VARCHAR', sched_dep_utc: 'TIMESTAMP',
  model_id: 'VARCHAR', probability: 'FLOAT', amount: 'FLOAT', knowledge: 'VARCHAR', served_utc: 'TIMESTAMP', position: 'INTEGER',
  onward: 'STRUCT(carrier VARCHAR, dest VARCHAR, sched_dep_utc TIMESTAMP, min_connection_min INTEGER)'}`;
const REQUIRED = ['flight_date', 'carrier', 'origin', 'dest', 'sched_dep_utc', 'model_id', 'knowledge', 'served_utc'];
const INCOMPLETE = [...REQUIRED, 'coalesce(probability, amount)'].map((column) => `${column} IS NULL`).join(' OR ');
const NEWLINE = 10;

/** Says whether an object of the log can be read. */
type Check = (body: Buffer) => Promise<boolean>;

/** A line that is no answer comes out with nulls. */
function scanOf(file: string): string {
  return `read_ndjson(${duckDbDialect.text(file)}, columns = ${COLUMNS}, ignore_errors = true)`;
}

/** DuckDB does not look at gzip's checksum, and an unfinished line would swallow the next object's first. */
async function isWhole(body: Buffer): Promise<boolean> {
  const text = await promisify(gunzip)(body).catch(() => undefined);
  return text?.at(-1) === NEWLINE;
}

async function holdsOnlyAnswers(session: Session, file: string): Promise<boolean> {
  return (await session.all(`SELECT 1 FROM ${scanOf(file)} WHERE ${INCOMPLETE} LIMIT 1`)).length === 0;
}

/** Joins the sound objects into one local file. Gives their number, and the addresses of the others. */
async function concatLog(lake: Lake, file: string, isSound: Check): Promise<{ objects: number; damaged: string[] }> {
  const first = `${SERVED_PREFIX}/${firstKeptDay()}`;
  const keys = (await lake.list(SERVED_PREFIX)).flatMap(({ key }) => (key >= first ? key : []));
  const damaged: string[] = [];
  await writeFile(file, '');
  for (const key of keys) {
    // A name that no key can have, such as that of a file manager's copy.
    const body = /^[\w/.=-]+$/.test(key) ? await lake.read(key) : Buffer.alloc(0);
    // Its writer has just merged it into an object that the listing may lack.
    if (!body) return concatLog(lake, file, isSound);
    if (await isSound(body)) await appendFile(file, body);
    else damaged.push(`${lake.location}/${key}`);
  }
  return { objects: keys.length - damaged.length, damaged };
}

/** The served answers as a table for SQL, unless there are none, and the files that had to be skipped. */
export async function readLog(session: Session, lake: Lake): Promise<{ scan: string | undefined; damaged: string[] }> {
  const [all, one] = [join(session.scratch, 'served.ndjson.gz'), join(session.scratch, 'object.ndjson.gz')];
  let log = await concatLog(lake, all, isWhole);
  // A query for each object is slow, so that is only for finding which one has the bad line.
  if (log.objects > 0 && !(await holdsOnlyAnswers(session, all))) {
    log = await concatLog(lake, all, async (body) => {
      await writeFile(one, body);
      return (await isWhole(body)) && holdsOnlyAnswers(session, one);
    });
  }
  return { scan: log.objects > 0 ? scanOf(all) : undefined, damaged: log.damaged };
}
