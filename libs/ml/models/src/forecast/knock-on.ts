import { type Matrix, sigmoid } from '@tarmac/learning';
import { ramp, valueAt } from './lateness';

/**
 * The delay that a late inbound flight forces. Trees know no delay beyond those that they were trained on, but an
 * aircraft cannot leave before it is in, so this holds up the forecast's odds however late that is.
 */
export interface KnockOnStages {
  /** The raw columns of the inbound flight's delay and of the scheduled turn. */
  readonly delayColumn: number;
  readonly turnColumn: number;
  /** Stands in for a turn that is not known. */
  readonly usualTurn: number;
  /** A flight ends this much later than its aircraft came in after the scheduled departure: the median, and its spread. */
  readonly added: number;
  readonly spread: number;
}

/** The share of long waits that end with another aircraft. BTS names only the one that flew, so this is an assumption. */
const SWAP_SHARE = 0.3;
/** The minutes of delay over which airlines find that other aircraft. */
const SWAP_DELAYS = [60, 300] as const;
/** An aircraft that is only just too late forces little: the trees know such turns well. */
const BINDING = [0, 30] as const;

export class KnockOn {
  private constructor(
    private readonly stages: KnockOnStages,
    /** The minutes by which the aircraft comes in after the scheduled departure. */
    private readonly overrun: number,
  ) {}

  static of(stages: KnockOnStages | undefined, raw: Matrix, row: number): KnockOn | undefined {
    if (!stages) return undefined;
    const overrun = valueAt(raw, row, stages.delayColumn) - (valueAt(raw, row, stages.turnColumn) || stages.usualTurn);
    return overrun > 0 ? new KnockOn(stages, overrun) : undefined;
  }

  /** The least odds of a delay of so many minutes or more. */
  odds(minutes: number): number {
    const { added, spread } = this.stages;
    const keepsAircraft = 1 - SWAP_SHARE * ramp(minutes, ...SWAP_DELAYS);
    return ramp(this.overrun, ...BINDING) * keepsAircraft * sigmoid((this.overrun + added - minutes) / spread);
  }

  /** A quantile of the delay, raised to the last whole minute that is reached with odds above the rest. */
  raise(quantile: number, share: number): number {
    let [low, high] = [quantile, Math.ceil(this.overrun + this.stages.added + 10 * this.stages.spread)];
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (this.odds(middle) > 1 - share) low = middle;
      else high = middle;
    }
    return low;
  }
}
