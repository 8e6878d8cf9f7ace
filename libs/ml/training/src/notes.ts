import type { StageContext } from '@tarmac/engine';
import type { FeatureInfo } from '@tarmac/features';

const MOST_NAMED = 6;

export function namesOf(features: readonly FeatureInfo[]): string {
  const names = features.map(({ name }) => name);
  const named = names.length > MOST_NAMED ? names.slice(0, MOST_NAMED - 1) : names;
  return named.join(', ') + (named.length < names.length ? ` and ${names.length - named.length} more` : '');
}

/** What a user should know of a training. Each sentence is told at once, and kept for the manifest and the report. */
export class Notes {
  private readonly sentences = new Set<string>();

  constructor(private readonly report: StageContext['report']) {}

  get all(): string[] {
    return [...this.sentences];
  }

  readonly note = (message: string): void => this.add('note', message);

  readonly warn = (message: string): void => this.add('warning', message);

  leftOut(features: readonly FeatureInfo[], reason: string): void {
    if (features.length) this.note(`Left out because ${reason}: ${namesOf(features)}.`);
  }

  private add(kind: 'note' | 'warning', message: string): void {
    if (!this.sentences.has(message)) this.report({ kind, message });
    this.sentences.add(message);
  }
}
