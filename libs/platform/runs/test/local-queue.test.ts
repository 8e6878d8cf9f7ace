import { setImmediate } from 'node:timers/promises';
import { JobHandlers } from '../src/jobs/job-queue';
import { LocalQueue } from '../src/jobs/local-queue';

it('runs jobs in order, so many at once, and none twice at the same time', async () => {
  const [handlers, begun, enders] = [new JobHandlers(), [], []];
  handlers.register('q', ({ name }) => new Promise((end) => (begun.push(name), enders.push(end))));
  const queue = new LocalQueue(handlers, 2);
  const add = (...names: string[]) =>
    queue.add(
      'q',
      names.map((name) => ({ id: name, data: { name } })),
    );
  await add('a', 'b', 'c', 'a', 'c');
  await setImmediate();
  expect(begun).toEqual(['a', 'b']);
  for (const end of enders.splice(0)) end();
  await setImmediate();
  await add('a', 'c');
  await setImmediate();
  expect(begun).toEqual(['a', 'b', 'c', 'a']);
});

it('wants exactly one handler for a queue', () => {
  const handlers = new JobHandlers();
  expect(() => handlers.of('q')).toThrow(/no handler/);
  handlers.register('q', async () => {});
  expect(() => handlers.register('q', async () => {})).toThrow(/two handlers/);
});
