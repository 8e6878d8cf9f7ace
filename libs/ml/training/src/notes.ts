import type { StageContext } from '@tarmac/engine';
import type { FeatureInfo } from '@tarmac/features';

const MOST_NAMED = 6;

export const countOf = (rows: number): string => rows.toLocaleString('en-US');

export function namesOf(features: readonly FeatureInfo[]): string {
  const names = features.map(({ name }) => name);
  const named = names.length > MOST_NAMED ? names.slice(0, MOST_NAMED - 1) : names;
  return named.join(', ') + (named.length < names.length ? ` and ${names.length - named.length} more` : '');
}

/** What a user should know of a training. Every sentence is kept for the manifest and the report. */
export class Notes {
  private readonly sentences = new Set<string>();
  private readonly omissions: string[];

  /** `omitted` says which features were left out before training began. */
  constructor(
    private readonly report: StageContext['report'],
    omitted: readonly string[] = [],
  ) {
    this.omissions = [...omitted];
  }

  get all(): string[] {
    return [...this.omissions, ...this.sentences];
  }

  readonly note = (message: string): void => this.add('note', message);

  readonly warn = (message: string): void => this.add('warning', message);

  leftOut(features: readonly FeatureInfo[], reason: string): void {
    if (features.length) this.omissions.push(`Left out because ${reason}: ${namesOf(features)}.`);
  }

  /** Most data lacks something, so all that was left out gets one line. */
  reportLeftOut(): void {
    const message = "Some features were left out. The model's report says which, and why.";
    if (this.omissions.length) this.report({ kind: 'note', message });
  }

  private add(kind: 'note' | 'warning', message: string): void {
    if (!this.sentences.has(message)) this.report({ kind, message });
    this.sentences.add(message);
  }
}

/** The models of a sweep or an audit have most of their notes in common. */
export function withoutRepeats(context: StageContext): StageContext {
  const said = new Set<string>();
  const report: StageContext['report'] = (event) => {
    if (!said.has(event.message)) context.report(event);
    if (event.kind !== 'progress') said.add(event.message);
  };
  return { ...context, report };
}
