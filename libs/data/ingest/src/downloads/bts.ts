import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { finished } from 'node:stream/promises';
import { Readable } from 'node:stream';
import { TarmacError, withTemporaryFolder } from '@tarmac/core';
import { leavesOf, listFiles } from '@tarmac/formats';
import { download, Refusal, type Watch } from './download';
import { startOf } from './months';
import { Service } from './service';

const FIRST_MONTH = '1987-10';
/** BTS takes 4 to 6 weeks as a rule, and at times twice that. */
const OVERDUE_MONTHS = 4;

/** TranStats scrambles the names in these addresses. They are those of its own "Get Lookup Table" links. */
const ID_TABLES = { L_AIRLINE_ID: 'Y_NVeYVaR_VQ', L_AIRPORT_ID: 'Y_NVecbeg_VQ', L_AIRPORT: 'Y_NVecbeg' };

export function btsService(): Service {
  return new Service('BTS', { setting: 'TARMAC_BTS_URL', url: 'https://transtats.bts.gov' }, 0);
}

export async function checkStart(path: string, start: RegExp): Promise<void> {
  const file = await open(path);
  const { buffer, bytesRead } = await file.read(Buffer.alloc(200), 0, 200, 0).finally(() => file.close());
  const text = buffer.toString('utf8', 0, bytesRead).replace(/^\uFEFF/, '');
  if (!start.test(text)) throw new Error(`it sent something else: ${JSON.stringify(text.trim().slice(0, 60))}`);
}

/** Unpacks the archive to nowhere, which checks its checksums. */
async function verifyZip(path: string, signal: AbortSignal): Promise<void> {
  await checkStart(path, /^PK/);
  await withTemporaryFolder(async (folder) => {
    const workspace = { folder, signal };
    for (const item of await listFiles(path, [], workspace)) {
      for await (const leaf of leavesOf(item, workspace)) await finished(Readable.from(leaf.open()).resume());
    }
  });
}

export function whyUnpublished(month: string, now: Date): string {
  if (month < FIRST_MONTH) return `BTS's on-time records begin in ${FIRST_MONTH}.`;
  if (month.startsWith('199'))
    return 'BTS offers no such files for 1990 to 1999. Use the TranStats form or the Data Expo files.';
  if (now < startOf(month, 1 + OVERDUE_MONTHS))
    return 'BTS has not published it yet. It does so 4 to 6 weeks after a month ends.';
  return 'BTS has no file for it at the usual address. Use the TranStats form.';
}

/** The path of a month's archive, or undefined if BTS does not have it. */
export async function downloadFlights(
  service: Service,
  month: string,
  folder: string,
  watch: Watch,
): Promise<string | undefined> {
  if (month < FIRST_MONTH || new Date() < startOf(month, 1)) return undefined;
  const name = `On_Time_Reporting_Carrier_On_Time_Performance_1987_present_${month.slice(0, 4)}_${Number(month.slice(5))}.zip`;
  const verify = (path: string): Promise<void> => verifyZip(path, watch.signal);
  try {
    return await download(
      { service, path: `/PREZIP/${name}`, target: join(folder, name), what: `the flights of ${month}`, verify },
      watch,
    );
  } catch (error) {
    if (error instanceof Refusal && error.status === 404) return undefined;
    throw error;
  }
}

/** The monthly files have codes as well as ids, so a table that cannot be had is only worth a warning. */
export async function downloadIdTables(service: Service, folder: string, watch: Watch): Promise<string[]> {
  const brief = { ...watch, patience: { ...watch.patience, attempts: 2 } };
  const verify = (path: string): Promise<void> => checkStart(path, /^"?Code"?,"?Description"?\s+\S/);
  const paths: string[] = [];
  for (const [table, token] of Object.entries(ID_TABLES)) {
    const [path, target] = [`/Download_Lookup.asp?Y11x72=${token}`, join(folder, `${table}.csv`)];
    try {
      paths.push(await download({ service, path, target, what: `the table ${table}`, verify }, brief));
    } catch (error) {
      if (!(error instanceof TarmacError) || error.code !== 'unavailable') throw error;
      watch.report({ kind: 'warning', message: `${error.reason} Only files with numeric ids need it.` });
    }
  }
  return paths;
}
