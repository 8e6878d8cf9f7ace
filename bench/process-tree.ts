import { readdirSync, readFileSync } from 'node:fs';

/** Finding children means reading every process's entry, so it is done less often than reading their memory. */
const SEARCH_INTERVAL_MS = 500;

/** Empty for a process that has ended. */
function entry(pid: number, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

function parentOf(pid: number): number {
  const stat = entry(pid, 'stat');
  return Number(stat.slice(stat.lastIndexOf(')')).split(' ')[2]);
}

function bytesOf(status: string, field: string): number {
  return 1024 * Number(new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(status)?.[1] ?? 0);
}

/** A process and all that descend from it, as Linux's /proc shows them. */
export class ProcessTree {
  private pids: number[] = [];
  private searched = -Infinity;
  private highWater = 0;

  constructor(private readonly root: number) {}

  /** The most that was resident since the last call. The kernel's own record catches a peak between two calls. */
  residentBytes(): number {
    if (performance.now() - this.searched > SEARCH_INTERVAL_MS) this.search();
    const statuses = this.pids.map((pid) => entry(pid, 'status'));
    const now = statuses.reduce((sum, status) => sum + bytesOf(status, 'VmRSS'), 0);
    const highWater = Math.max(this.highWater, ...statuses.map((status) => bytesOf(status, 'VmHWM')));
    const missed = highWater > this.highWater ? highWater : 0;
    this.highWater = highWater;
    return Math.max(now, missed);
  }

  kill(): void {
    this.search();
    for (const pid of this.pids) {
      try {
        process.kill(pid, 'SIGKILL');
      } catch {
        // It has ended by itself.
      }
    }
  }

  private search(): void {
    const all = readdirSync('/proc').map(Number).filter(Boolean);
    const parents = all.map(parentOf);
    this.pids = [this.root];
    for (const parent of this.pids) this.pids.push(...all.filter((_, index) => parents[index] === parent));
    this.searched = performance.now();
  }
}

/**
 * The resident bytes below each root, by the root's name. A process for whose command line `nameOf` gives a name counts
 * under that one, with all that descend from it.
 */
export function residentByName(
  roots: ReadonlyMap<number, string>,
  nameOf: (commandLine: string) => string | undefined,
): Map<string, number> {
  const all = readdirSync('/proc').map(Number).filter(Boolean);
  const [parents, names, bytes] = [all.map(parentOf), new Map(roots), new Map<string, number>()];
  for (const [pid, name] of names) {
    bytes.set(name, (bytes.get(name) ?? 0) + bytesOf(entry(pid, 'status'), 'VmRSS'));
    for (const child of all.filter((_, index) => parents[index] === pid))
      names.set(child, nameOf(entry(child, 'cmdline')) ?? name);
  }
  return bytes;
}
