import type { Dialect } from './delimited';
import { splitRecord } from './records';
import type { Recogniser, Sheet } from './sheet';

const DELIMITERS = [',', '\t', ';', '|'];
/** How far down a header is looked for, below titles and notes. */
const HEADER_LINES = 60;
const SAMPLE_ROWS = 200;

interface Candidate {
  readonly delimiter: string;
  readonly header: readonly string[];
  /** The lines before the first row. */
  readonly skip: number;
  readonly score: number;
}

function candidatesAt(line: string, index: number, recogniser: Recogniser): Candidate[] {
  return DELIMITERS.map((delimiter) => {
    const cells = splitRecord(line, delimiter) ?? [];
    const implied = recogniser.impliedHeader(cells);
    if (implied) return { delimiter, header: implied, skip: index, score: 2 };
    const known = recogniser.knownNames(cells);
    // Where no line has known names, the one with the most cells is what a message should quote.
    const score = known > 1 ? known : 1 - 1 / (cells.length || 1);
    return { delimiter, header: cells, skip: index + 1, score };
  });
}

function usesDecimalComma(sample: readonly (readonly string[])[], delimiter: string): boolean {
  const count = (pattern: RegExp): number => sample.flat().filter((cell) => pattern.test(cell.trim())).length;
  // Three digits after the mark could be thousands, and so say nothing.
  const commas = count(/^[-+]?[\d.]+,(\d\d?|\d{4,})$/);
  const points = count(/^[-+]?[\d,]+\.(\d\d?|\d{4,})$/);
  return commas === points ? delimiter === ';' : commas > points;
}

const isFilled = (cell = ''): boolean => cell.trim() !== '';

/** Some programs leave out the empty cells at the end of a row. Then no row ends in one. */
function isRagged(sample: readonly (readonly string[])[], named: number): boolean {
  const short = sample.filter((row) => row.length < named);
  return short.length > Math.max(1, sample.length / 10) && sample.every((row) => isFilled(row.at(-1)));
}

/** Finds the header among a file's first lines, and how its rows are written. */
export function sniff(lines: readonly string[], recogniser: Recogniser): Omit<Sheet, 'name' | 'open'> & Dialect {
  const {
    delimiter,
    skip,
    header: cells,
  } = lines
    .slice(0, HEADER_LINES)
    .flatMap((line, index) => candidatesAt(line, index, recogniser))
    .reduce((best, candidate) => (candidate.score > best.score ? candidate : best));
  const sample = lines
    .slice(skip, skip + SAMPLE_ROWS)
    .map((line) => splitRecord(line, delimiter) ?? [])
    .filter((row) => row.some(isFilled));
  // R leaves the column of row numbers out of the header.
  const numbered =
    sample.length > 0 && sample.every((row, at) => row.length === cells.length + 1 && row[0] === `${at + 1}`);
  const header = numbered ? ['', ...cells] : cells;
  const named = header.findLastIndex(isFilled) + 1;
  return {
    header,
    sample,
    preamble: lines.slice(0, Math.max(skip - 1, 0)),
    decimalComma: usesDecimalComma(sample, delimiter),
    delimiter,
    skip,
    width: sample[0]?.length ?? header.length,
    fewest: isRagged(sample, named) ? Math.min(...sample.map((row) => row.length)) : named,
    most: header.length,
  };
}
