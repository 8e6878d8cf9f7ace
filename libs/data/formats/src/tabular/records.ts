/** Splits one record. Undefined if a quoted field is still open at its end. A quote inside a bare field is a letter. */
export function splitRecord(text: string, delimiter: string): string[] | undefined {
  if (!text.includes('"')) return text.split(delimiter);
  const fields: string[] = [];
  for (let at = 0; at <= text.length;) {
    let quoted = '';
    let start = at;
    while (text[start] === ' ') start++;
    if (text[start] === '"') {
      let close = text.indexOf('"', start + 1);
      while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
      if (close < 0) return undefined;
      quoted = text.slice(start + 1, close).replaceAll('""', '"');
      at = close + 1;
    }
    const next = text.indexOf(delimiter, at);
    const end = next < 0 ? text.length : next;
    fields.push(quoted + text.slice(at, end));
    at = end + 1;
  }
  return fields;
}

export function csvField(text: string): string {
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export interface RecordShape {
  readonly delimiter: string;
  /** The fields that a record must have, and may have. Further ones are let pass if they are empty. */
  readonly fewest: number;
  readonly most: number;
}

export interface TextRecord {
  readonly line: number;
  readonly fields: readonly string[];
  /** Why the fields cannot be trusted. */
  readonly fault?: string;
}

/** A quoted field may run over this many lines. Beyond that its quote is taken for a stray one. */
const MOST_LINES = 50;

/** A comment, or the credit under a table of BTS's. */
const REMARK = /^#|^[\s"]*SOURCE:/i;

const isBlank = (field: string): boolean => field.trim() === '';

function faultOf(fields: readonly string[], { fewest, most }: RecordShape): string | undefined {
  if (fields.length >= fewest && fields.slice(most).every(isBlank)) return undefined;
  return `the row has ${fields.length} ${fields.length === 1 ? 'field' : 'fields'}, and the header has ${most}`;
}

/** Turns lines into records, so that a broken line costs that line alone. Blank rows and `#` comments are no records. */
export class RecordReader {
  private pending: string[] = [];
  private nextLine = 1;

  constructor(private readonly shape: RecordShape) {}

  /** Holds back the last lines, which a later one may continue, until `last`. */
  *read(lines: readonly string[], last = false): Generator<TextRecord> {
    this.pending = this.pending.concat(lines);
    const end = this.pending.length - (last ? 0 : MOST_LINES);
    let at = 0;
    while (at < end) {
      const { fields, span } = this.recordAt(at);
      const line = this.nextLine + at;
      const fault = fields ? faultOf(fields, this.shape) : 'a quote is opened and never closed';
      const comment = fault && REMARK.test(this.pending[at]!);
      if (!comment && !fields?.every(isBlank)) yield { line, fields: fields ?? [], fault };
      at += span;
    }
    this.pending = this.pending.slice(at);
    this.nextLine += at;
  }

  private recordAt(at: number): { fields?: string[]; span: number } {
    let text = this.pending[at]!;
    for (let span = 1; span <= MOST_LINES; span++) {
      const fields = splitRecord(text, this.shape.delimiter);
      if (fields) return span === 1 || !faultOf(fields, this.shape) ? { fields, span } : { span: 1 };
      const next = this.pending[at + span];
      if (next === undefined || this.standsAlone(next)) break;
      text += `\n${next}`;
    }
    return { span: 1 };
  }

  private standsAlone(line: string): boolean {
    return splitRecord(line, this.shape.delimiter)?.length === this.shape.most;
  }
}
