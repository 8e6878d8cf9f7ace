import type { References } from '@tarmac/airports';
import type { Session } from '@tarmac/engine';
import type { RawPart, Source } from '@tarmac/engine/tables';
import type { Content } from '@tarmac/formats';
import type { Lake } from '@tarmac/lake';
import type { IngestOptions } from './options';

export interface ReadOptions extends IngestOptions {
  /** The flights may be yet to fly, so a blank outcome says nothing unless the layout gives it a meaning. */
  readonly upcoming?: boolean;
}

/** One file as it is being read, in a session of its own. */
export interface Reading {
  readonly file: string;
  readonly content: Content;
  readonly session: Session;
  readonly lake: Lake;
  /** Where its raw files go. */
  readonly prefix: string;
  readonly references: References;
  readonly options: ReadOptions;
  readonly tell: (kind: 'note' | 'warning', message: string) => void;
}

/** A reader leaves a view `checked` in the session, with every row's `line`, and the `reason` of one that is left out. */
export interface Checked {
  readonly rows: number;
  readonly rejects: number;
  /** Of the rejects, those that are no fault: summaries and five-minute rows. */
  readonly asides?: number;
  /** All that decided its values, besides its bytes. */
  readonly decisions: unknown;
  /** What would mend the rejects, where that is known. */
  readonly advice?: string;
  /** Once the file is accepted: sees that its rows are stored, and says where. */
  finish(): Promise<
    Pick<
      Source,
      'airports' | 'airlineIds' | 'stations' | 'corrections' | 'manifest' | 'doubtfulEnd' | 'estimatesArrivals'
    > & { parts: RawPart[] }
  >;
}
