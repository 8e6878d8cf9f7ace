import { type DestinationStream, destination, type Logger, pino, stdTimeFunctions } from 'pino';
import type { Config } from '../config/config';

export type Log = Logger;

/** JSON lines on stderr. Nothing logs a secret on purpose, and any that an error brings along is blanked out. */
export function createLog(
  { LOG_LEVEL, roles, secrets }: Config,
  sink: DestinationStream = destination({ dest: 2, sync: true }),
): Log {
  const spellings = secrets.map((secret) => JSON.stringify(secret).slice(1, -1));
  const blankOut = (line: string): string => spellings.reduce((text, secret) => text.replaceAll(secret, '***'), line);
  return pino(
    {
      level: LOG_LEVEL,
      base: { role: roles.length === 1 ? roles[0] : undefined, pid: process.pid },
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      hooks: { streamWrite: blankOut },
    },
    sink,
  );
}
