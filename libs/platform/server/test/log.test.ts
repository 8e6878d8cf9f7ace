import { createLog } from '../src/service/log';

it('blanks out a secret that an error brings along', () => {
  const lines: string[] = [];
  const log = createLog(
    { LOG_LEVEL: 'info', roles: ['training'], secrets: ['pa"ss'] },
    { write: (line) => lines.push(line) },
  );
  log.child({ run_id: 'r' }).error({ err: new Error('AUTH pa"ss failed') }, 'Saw pa"ss.');
  expect(JSON.parse(lines[0])).toMatchObject({
    role: 'training',
    run_id: 'r',
    msg: 'Saw ***.',
    err: { message: 'AUTH *** failed' },
  });
});
