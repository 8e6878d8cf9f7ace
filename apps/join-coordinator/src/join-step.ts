import { type JoinTask, runJoinTask } from '@tarmac/features';
import type { Step } from '@tarmac/runs';

/** Joins some months. Training finds them done. */
export const joinStep: Step<JoinTask> = async (context, { input }) => {
  const months = new Set([input.months[0]?.name, input.months.at(-1)?.name]);
  context.report({
    kind: 'progress',
    message: `Joining the flights of ${[...months].join(' to ')} with what was known`,
  });
  await runJoinTask(context, input);
  return {};
};
