import type { Outlook, Reason, Watch } from '@tarmac/contracts';

/** A risky flight stays so until its risk is under this share of the threshold. */
const CALM_SHARE = 0.8;
/** Good news is told once in so many minutes. Bad news never waits, and can repeat only after good news. */
const EASING_GAP_MIN = 10;

export type Change =
  'started' | 'status' | 'schedule' | 'risk_rose' | 'risk_fell' | 'delay' | 'unanswered' | 'answered';

/** How a flight or a connection stands. */
export interface Standing {
  /** Undefined while the model cannot answer. */
  readonly outlook?: Outlook;
  /** The scheduled departure of each leg, as local clocks. */
  readonly times: readonly string[];
}

/** How it stood when it was last told of. Instants are minutes since 1970. */
export interface Mark extends Standing {
  readonly at: number;
  readonly risky: boolean;
  readonly model_id?: string;
  readonly eased?: number;
  readonly reasons?: readonly Reason[];
  /** There is no more to tell. */
  readonly over?: boolean;
}

type Limits = Pick<Watch, 'threshold' | 'delay_step_min'>;

export function isRisky({ threshold }: Limits, outlook: Outlook | undefined, wasRisky: boolean): boolean {
  if (outlook?.risk === undefined) return wasRisky;
  return outlook.risk >= threshold * (wasRisky ? CALM_SHARE : 1);
}

interface Found {
  readonly change: Change;
  readonly eases: boolean;
}

function statusChanges(before: Outlook, now: Outlook): Found[] {
  const legs = (['status', 'onward_status'] as const).filter((leg) => before[leg] !== now[leg]);
  const eases = legs.every((leg) => before[leg] === 'delayed' && now[leg] === 'scheduled');
  return legs.length ? [{ change: 'status', eases }] : [];
}

function outlookChanges(limits: Limits, { outlook: before, risky: was }: Mark, now: Outlook | undefined): Found[] {
  if (!before || !now) return before === now ? [] : [{ change: now ? 'answered' : 'unanswered', eases: !!now }];
  const found = statusChanges(before, now);
  if (isRisky(limits, now, was) !== was) found.push({ change: was ? 'risk_fell' : 'risk_rose', eases: was });
  const moved = (now.delay_min ?? NaN) - (before.delay_min ?? NaN);
  if (Math.abs(moved) >= limits.delay_step_min) found.push({ change: 'delay', eases: moved < 0 });
  return found;
}

/** What is worth telling now, and whether any of it is good news. */
export function changesSince(
  limits: Limits,
  mark: Mark,
  standing: Standing,
  now: number,
): { changes: Change[]; eases: boolean } {
  const found = outlookChanges(limits, mark, standing.outlook);
  if (standing.times.join() !== mark.times.join()) found.unshift({ change: 'schedule', eases: false });
  const waits = now - (mark.eased ?? -Infinity) < EASING_GAP_MIN && found.every(({ eases }) => eases);
  const told = waits ? [] : found;
  return { changes: told.map(({ change }) => change), eases: told.some(({ eases }) => eases) };
}
