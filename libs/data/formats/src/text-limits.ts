import { duckDbDialect } from '@tarmac/engine/sql';

/** The most characters that a cell of each kind may have. A row with a longer one is rejected. */
export const TEXT_LIMITS = {
  /** A carrier, a tail number, a cancellation code or a station. */
  code: 64,
  /** A date, a clock or an instant. */
  time: 64,
  /** An airport, which may be named beside its code; a report's present weather; a cell of a reference table. */
  words: 200,
  /** A raw METAR, or the remarks that hold one. */
  report: 2000,
} as const;

export interface LimitedText {
  /** SQL for the text, or null where it is too long. */
  readonly text: string;
  /** A `WHEN … THEN …` clause for the row's fault. */
  readonly fault: string;
}

export function limitedText(sql: string, title: string, kind: keyof typeof TEXT_LIMITS): LimitedText {
  const limit = TEXT_LIMITS[kind];
  // Counting bytes is free, and rules out nearly every cell.
  const tooLong = `strlen(${sql}) > ${limit} AND length(trim(${sql})) > ${limit}`;
  const reason = duckDbDialect.text(`${title} is longer than the limit of ${limit} characters: `);
  return {
    text: `CASE WHEN ${tooLong} THEN NULL WHEN strlen(${sql}) > ${limit} THEN trim(${sql}) ELSE ${sql} END`,
    fault: `WHEN ${tooLong} THEN ${reason} || left(trim(${sql}), 40)`,
  };
}
