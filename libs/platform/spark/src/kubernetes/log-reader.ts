import type { V1Pod } from '@kubernetes/client-node';
import type { Cluster } from './cluster';

/** How far each reading reaches back before the one before it, so that no line falls between two. */
const OVERLAP_SECONDS = 10;

/** Gives each line of a pod's log once. Unlike a followed stream, it has no connection to lose. */
export class LogReader {
  private newest = '';
  private readAt: number | undefined;

  constructor(private readonly cluster: Pick<Cluster, 'log'>) {}

  async newLines({ metadata, spec }: V1Pod): Promise<string[]> {
    // A pod on no node has no log, and the API's answer to that is one that the client cannot parse.
    if (!spec?.nodeName) return [];
    const now = Date.now();
    const since = this.readAt && Math.ceil((now - this.readAt) / 1000) + OVERLAP_SECONDS;
    const text = await this.cluster.log(metadata?.name ?? '', spec?.containers[0]?.name ?? '', since);
    // The kubelet writes timestamps at a fixed width, so they sort as text.
    const lines = [...text.matchAll(/^(\d{4}-\S+) (.*)\n/gm)].filter(([, stamp]) => stamp! > this.newest);
    for (const [, stamp] of lines) if (stamp! > this.newest) this.newest = stamp!;
    if (this.newest) this.readAt = now;
    return lines.map(([, , line]) => line!);
  }
}
