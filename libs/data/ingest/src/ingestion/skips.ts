import { TarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import type { SkippedFile } from '../preprocessing/summary';

/** The files that were passed over. Each is warned of. */
export class Skips {
  readonly files: SkippedFile[] = [];

  constructor(
    private readonly report: StageContext['report'],
    private readonly skipUnreadable: boolean,
  ) {}

  add({ reason, details: { file = '' } }: TarmacError): void {
    if (this.files.some((skipped) => skipped.file === file)) return;
    this.files.push({ file, reason });
    this.report({ kind: 'warning', message: `Skipped ${file}: ${reason}` });
  }

  /** Runs `work`. A fault of the file is passed over if the user asked for that. */
  async ifUnreadable(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!this.skipUnreadable || !(error instanceof TarmacError) || error.exitStatus !== 2) throw error;
      this.add(error);
    }
  }
}
