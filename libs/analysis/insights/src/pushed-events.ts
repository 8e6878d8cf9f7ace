import type { Session } from '@tarmac/engine';
import type { Lake } from '@tarmac/lake';
import { PushedEvents as Follower } from '@tarmac/predict';

const DAY_MS = 86_400_000;

/** Follows the log of pushed flights and weather, whose latest days are in no table yet. */
export class PushedEvents {
  private readonly follower: Follower;

  constructor(lake: Lake) {
    this.follower = new Follower(lake);
  }

  /** Defines the input tables for the days between two instants: the lake's, and the events over them. */
  attach(session: Session, fromMs: number, toMs: number): Promise<void> {
    return this.follower.attach(session, { first: Math.floor(fromMs / DAY_MS), last: Math.floor(toMs / DAY_MS) });
  }
}
