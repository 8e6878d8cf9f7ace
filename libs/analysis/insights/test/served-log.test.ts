import { withEmbeddedContext } from '@tarmac/engine';
import { ServedLog } from '@tarmac/insights';
import { FolderLake } from '@tarmac/lake';
import { scratchFolders } from '../../../foundation/core/test/scratch';
import { defineAnswers } from '../src/monitoring/answers';
import { driftByDay } from '../src/monitoring/drift';

const newFolder = scratchFolders();
const flight = {
  flight_date: '2024-09-07',
  carrier: 'AA',
  origin: 'JFK',
  dest: 'BOS',
  sched_dep_utc: '2024-09-07T12:00:00Z',
};
const answer = (probability: number, knowledge = 'live') => ({ ...flight, model_id: 'm', probability, knowledge });

function logIn(lake) {
  return new ServedLog(lake, (error) => {
    throw error;
  });
}

function answersIn(lake) {
  return withEmbeddedContext(lake, {}, ({ duckdb, signal }) =>
    duckdb.session(signal, async (session) =>
      (await defineAnswers(session, lake)) ? session.all('SELECT knowledge, probability FROM answers ORDER BY 1') : [],
    ),
  );
}

test('a flight counts once for each level of knowledge, by its last answer, from objects that were merged', async () => {
  const lake = new FolderLake(newFolder());
  const log = logIn(lake);
  log.record(answer(0.1, 'schedule'));
  await log.flush();
  for (const probability of [0.5, 0.9, 0.3]) log.record(answer(probability));
  await log.close();
  expect(await lake.list('served')).toHaveLength(1);
  expect(await answersIn(lake)).toEqual([
    { knowledge: 'live', probability: 0.3 },
    { knowledge: 'schedule', probability: 0.1 },
  ]);
});

test('an answer that has hardly changed is not written again', async () => {
  const lake = new FolderLake(newFolder());
  const log = logIn(lake);
  for (const probability of [0.2, 0.201]) {
    log.record(answer(probability));
    await log.flush();
  }
  expect(await lake.list('served')).toHaveLength(1);
  await log.close();
});

test('answers older than the window are not read', async () => {
  const lake = new FolderLake(newFolder());
  await lake.write('served/2001-01-01/old.ndjson.gz', 'never opened');
  expect(await answersIn(lake)).toEqual([]);
});

test('drift is the stability index against earlier days, where there are enough answers', () => {
  const day = (low: number, high: number) => Float32Array.from([...Array(low).fill(0.12), ...Array(high).fill(0.6)]);
  const [first, same, shifted, thin] = driftByDay([day(8000, 2000), day(8000, 2000), day(5000, 5000), day(10, 10)]);
  expect([first, same, thin]).toEqual([undefined, 0, undefined]);
  expect(shifted).toBeCloseTo(-0.3 * Math.log(5 / 8) + 0.3 * Math.log(5 / 2), 2);
});
