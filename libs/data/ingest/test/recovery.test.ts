import { extract } from 'tar';
import { packagePath } from '@tarmac/core';
import { undoIngest } from '@tarmac/ingest';
import { ORIGINALS } from './damaged-copies';
import { ALL_FLIGHTS } from './full-month';
import { testLakes } from './test-lake';

const newLake = testLakes();
const OUTCOMES =
  'SELECT count(*) AS flights, count(arr_delay_min) AS arrived, (SELECT count(*) FROM rejects) AS rejects FROM flights';

/** Written by ceee416 in two commands: the ORIGINALS, and then the DAMAGED_COPIES. */
async function damagedLake() {
  const lake = newLake();
  await extract({ file: packagePath('libs/data/ingest/test/damaged-lake.tar.br'), cwd: lake.folder });
  expect(await lake.query(OUTCOMES)).toEqual([{ flights: 1845, arrived: 1425, rejects: 3 }]);
  return lake;
}

describe('a lake that lost flights and outcomes to damaged copies', () => {
  let whole: unknown;
  beforeAll(async () => {
    const clean = newLake();
    await clean.ingest(ORIGINALS);
    whole = await clean.query(ALL_FLIGHTS);
  });

  it('gets them back when the originals are ingested again', async () => {
    const lake = await damagedLake();
    expect(await lake.ingest(ORIGINALS)).toMatchObject({ rows_added: 155, rows_changed: 400, rows_removed: 0 });
    expect(await lake.query(ALL_FLIGHTS)).toEqual(whole);
    expect(await lake.query('FROM rejects')).toEqual([]);
  });

  it('gets them back by undoing that ingest', async () => {
    const lake = await damagedLake();
    expect((await undoIngest(lake.context)).files).toHaveLength(5);
    expect(await lake.query(ALL_FLIGHTS)).toEqual(whole);
    expect(await undoIngest(lake.context)).toMatchObject({ rows_removed: 2000 });
  });
});
