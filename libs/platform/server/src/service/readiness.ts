import { setTimeout as sleep } from 'node:timers/promises';
import { Inject, Injectable } from '@nestjs/common';
import { Gauge, Registry } from 'prom-client';
import { Lifetime } from './lifetime';

const PAUSE_MS = 1000;
const PATIENCE_MS = 5000;

interface Check {
  /** `at-first` suits what the process can do without for a while, such as the lake when it answers from memory. */
  readonly needed: 'always' | 'at-first' | 'never';
  passing: boolean;
  hasPassed: boolean;
}

/** Whether this process should get work. Checks run in the background, so that a probe costs nothing. */
@Injectable()
export class Readiness {
  private readonly checks = new Map<string, Check>();
  private readonly gauge: Gauge<'check'>;

  constructor(
    @Inject(Lifetime) private readonly lifetime: Lifetime,
    @Inject(Registry) registry: Registry,
  ) {
    const help = 'Whether a check of readiness passes.';
    this.gauge = new Gauge({ name: 'tarmac_check_passing', help, labelNames: ['check'], registers: [registry] });
  }

  get ready(): boolean {
    const satisfied = ({ needed, passing, hasPassed }: Check): boolean =>
      needed === 'never' || (needed === 'always' ? passing : hasPassed);
    return !this.lifetime.stopping.aborted && [...this.checks.values()].every(satisfied);
  }

  get results(): Record<string, boolean> {
    return Object.fromEntries([...this.checks].map(([name, { passing }]) => [name, passing]));
  }

  /** A check that `mark` keeps up to date. */
  declare(name: string, needed: Check['needed']): { mark: (passing: boolean) => void } {
    const check = { needed, passing: false, hasPassed: false };
    const mark = (passing: boolean): void => {
      Object.assign(check, { passing, hasPassed: check.hasPassed || passing });
      this.gauge.set({ check: name }, Number(passing));
    };
    this.checks.set(name, check);
    mark(false);
    return { mark };
  }

  /** A check that fails while `probe` throws or is slow. */
  watch(name: string, needed: Check['needed'], probe: () => Promise<unknown>): void {
    const { mark } = this.declare(name, needed);
    this.lifetime.keepDoing(`checking ${name}`, PAUSE_MS, async () => {
      const passed = probe().then(() => true);
      mark(await Promise.race([passed.catch(() => false), sleep(PATIENCE_MS, false, { ref: false })]));
      mark(await passed);
    });
  }
}
