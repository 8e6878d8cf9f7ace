import { FolderLake } from '@tarmac/lake';
import { Courier, Journal, streamUpdates } from '@tarmac/watches';
import { until } from '../../../foundation/core/test/until';
import { scratchFolders } from '../../../foundation/core/test/scratch';
import { newSecret, startReceiver } from './receiver';

const folder = scratchFolders();
const DAY_MS = 86_400_000;

const begin = (journal: Journal, id: string) =>
  journal.commit(() => ({ created: { id, webhook: 'ops', flights: [] } }));
const tell = (journal: Journal, watch_id: string, text: string, changes = ['status']) =>
  journal.commit(() => ({
    steps: [{ watch_id, marks: {}, notices: [{ watch_id, text, changes, time_utc: 'then' }] }],
  }));
const streamed = async (journal: Journal, request: object) =>
  (await Array.fromAsync(streamUpdates(journal, request, new AbortController().signal))).slice(1);

describe('the journal', () => {
  it('streams what racing replicas wrote in one order, and resumes after any update', async () => {
    const lake = new FolderLake(folder());
    const replicas = [new Journal(lake), new Journal(lake)];
    for (const id of ['a', 'b']) await begin(replicas[0], id);
    await Promise.all(Array.from({ length: 30 }, (_, at) => tell(replicas[at % 2], at % 3 ? 'a' : 'b', `${at}`)));
    await tell(replicas[0], 'a', 'the end', ['ended']);
    const all = await streamed(replicas[1], { watch_id: ['a'] });
    expect(new Set(all.map(({ text }) => text)).size).toBe(21);
    expect(await streamed(new Journal(lake), { watch_id: ['a'], after: all[7].id })).toEqual(all.slice(8));
    await expect(streamed(replicas[0], { watch_id: [], after: '9999999999-000001' })).rejects.toThrow(/^after:/);
    await expect(streamed(replicas[0], { watch_id: ['c'] })).rejects.toThrow('There is no watch "c".');
  });

  it('costs no more to poll or to open as it grows, and says what it has dropped', async () => {
    const lake = new FolderLake(folder());
    const journal = new Journal(lake);
    await begin(journal, 'a');
    for (let at = 0; at < 760; at++) await tell(journal, 'a', `${at}`);
    const calls: string[] = [];
    const counted = new Proxy(lake, {
      get: (_, name: string) => (key: string) => (calls.push(name), lake[name](key)),
    });
    const restarted = new Journal(counted);
    expect((await restarted.catchUp()).snapshot()).toEqual(journal.state.snapshot());
    expect(calls.splice(0).filter((name) => name === 'read').length).toBeLessThan(20);
    await restarted.catchUp();
    expect(calls).toEqual(['read']);

    expect(await journal.tidy()).toEqual([]);
    const later = new Journal(lake, () => Date.now() + 4 * DAY_MS);
    expect(await later.tidy()).toEqual(Array(760).fill('ops'));
    expect((await lake.list('watches')).length).toBeLessThan(270);
    const { active, outboxes } = await new Journal(lake).catchUp();
    expect([[...active.keys()], outboxes.get('ops')!.pending.size]).toEqual([['a'], 0]);
    await expect(streamed(later, { watch_id: [], after: '0000000005-000001' })).rejects.toThrow('kept for 3 days');
  });
});

describe('couriers', () => {
  let receiver: Awaited<ReturnType<typeof startReceiver>>;
  let lake: FolderLake;
  let writer: Journal;
  const texts = () => receiver.taken().map(({ text }) => text);

  function replica(leaseMs = 60_000) {
    const journal = new Journal(lake);
    const endpoint = { name: 'ops', url: receiver.url, secrets: [newSecret(), receiver.secret] };
    const courier = new Courier(journal, endpoint, { leaseMs, onAttempt: () => undefined });
    return { courier, tend: () => journal.catchUp().then(() => courier.tend()) };
  }

  const run = (replicas: ReturnType<typeof replica>[], done: () => unknown) =>
    until('deliveries', () => Promise.all(replicas.map(({ tend }) => tend())).then(done), 30_000);
  const emptied = async () => (await writer.catchUp()).outboxes.get('ops')!.pending.size === 0;

  beforeEach(async () => {
    receiver = await startReceiver();
    writer = new Journal((lake = new FolderLake(folder())));
    for (const id of ['a', 'b']) await begin(writer, id);
    for (const text of ['a1', 'b1', 'a2', 'b2']) await tell(writer, text[0], text);
  });
  afterEach(() => receiver.stop());

  it('deliver each update once between them, signed, and then write no more', async () => {
    const replicas = [replica(), replica(), replica()];
    await run(replicas, emptied);
    expect(texts().sort()).toEqual(['a1', 'a2', 'b1', 'b2']);
    expect(receiver.attempts.map(({ signed }) => signed)).toEqual(Array(4).fill(true));
    expect(receiver.attempts[0].body).toMatchObject({ type: 'watch.updated', timestamp: 'then' });
    const { next } = writer.state;
    await run(replicas, () => true);
    expect((await writer.catchUp()).next).toBe(next);
  });

  it('retry with the same id after Retry-After, follow no redirect, and hold up only that watch', async () => {
    const ofFirst = () => receiver.attempts.filter(({ body }) => body.data.text === 'a1');
    receiver.answer = ({ data }, response) => {
      response.setHeader('location', receiver.url).setHeader('retry-after', '2');
      return data.text === 'a1' && ofFirst().length === 1 ? 307 : 204;
    };
    await run([replica()], emptied);
    expect(texts()).toEqual(['b1', 'b2', 'a1', 'a2']);
    const [first, second] = ofFirst();
    expect([second.id, second.body]).toEqual([first.id, first.body]);
    expect(second.at - first.at).toBeGreaterThanOrEqual(2000);
    expect(new Set(receiver.attempts.map(({ id }) => id)).size).toBe(4);
  });

  it.each(['dies', 'stops'])('take over from one that %s', async (end) => {
    receiver.answer = () => 503;
    const first = replica(end === 'dies' ? 1000 : 60_000);
    await run([first], () => receiver.attempts.length === 2);
    if (end === 'stops') await first.courier.close();
    receiver.answer = () => 204;
    await run([replica()], emptied);
    expect(texts().sort()).toEqual(['a1', 'a2', 'b1', 'b2']);
  });
});
