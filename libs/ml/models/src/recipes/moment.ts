import type { Moment } from '@tarmac/features';

const UNIT_MINUTES: Readonly<Record<string, number>> = { m: 1, min: 1, h: 60, d: 1440 };
const PART = /(\d+(?:\.\d+)?) ?(min|m|h|d)/g;

export const LEAD_PATTERN = new RegExp(`^(?:gate|takeoff|(?:${PART.source})+)$`);
export const LONGEST_LEAD_MIN = 14 * 1440;

/** Reads a recipe's `lead`, such as `2h`, `1h30m` or `gate`. */
export function momentOf(lead: string): Moment {
  if (lead === 'gate' || lead === 'takeoff') return { kind: lead };
  const parts = [...lead.matchAll(PART)].map(([, amount, unit]) => Number(amount) * UNIT_MINUTES[unit!]!);
  return { kind: 'lead', minutes: Math.round(parts.reduce((sum, part) => sum + part, 0)) };
}
