/** Users' text may hold escape sequences, which a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}

const NUMERIC = /^(?:[-+]?[\d,.]+%?|-?)$/;

/** Aligned columns under a header. A column of numbers is aligned to the right. */
export function formatTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const lines = [header, ...rows].map((row) => row.map((cell) => printable(cell).replace(/[\n\t]/g, ' ')));
  const pads = header.map((_, column) => {
    const width = lines.reduce((widest, line) => Math.max(widest, line[column]?.length ?? 0), 0);
    const numeric = rows.every((row) => NUMERIC.test(row[column] ?? ''));
    return (cell = '') => (numeric ? cell.padStart(width) : cell.padEnd(width));
  });
  return lines
    .map((line) =>
      pads
        .map((pad, column) => pad(line[column]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

export function paragraphs(...parts: readonly (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}
