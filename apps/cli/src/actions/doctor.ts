import type { GlobalOptions } from '../shell/options';
import { performOnLake } from '../shell/perform';
import { formatCount, formatTable } from '../text/format';
import { CONTENT_CHECKS, runChecks } from '../upkeep/checks';
import { findLeftovers, removeLeftovers } from '../upkeep/leftovers';

export function doctor(flags: GlobalOptions & { readonly clean?: boolean }): Promise<void> {
  return performOnLake(flags, async (context) => {
    const checks = await runChecks(context);
    const ok = checks.every((check) => check.ok);
    // In a damaged lake, what looks left over may be what mends it. A full disk is no such damage.
    const whole = checks.every((check) => check.ok || !CONTENT_CHECKS.includes(check.name));
    const leftovers = whole ? await findLeftovers(context.lake) : { keys: [], bytes: 0 };
    if (flags.clean) await removeLeftovers(context.lake, leftovers);
    const { keys, bytes } = leftovers;
    const amount = `${formatCount(keys.length)} files (${formatCount(Math.ceil(bytes / 1e6))} MB)`;
    const footer = flags.clean
      ? `Removed ${amount}.`
      : keys.length > 0 && `--clean would remove ${amount} that nothing needs.`;
    const table = formatTable(
      ['check', '', 'found'],
      checks.map((check) => [check.name, check.ok ? 'ok' : 'FAILED', check.detail]),
    );
    if (!ok) process.exitCode = 1;
    return {
      json: { ok, checks, leftovers: { files: keys.length, bytes, removed: Boolean(flags.clean) } },
      text: [table, footer].filter(Boolean).join('\n\n'),
    };
  });
}
