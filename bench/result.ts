import { availableParallelism, cpus, totalmem, type } from 'node:os';

export interface Table {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface Target {
  readonly target: string;
  readonly measured: string;
  /** Null if this run cannot tell. */
  readonly holds: boolean | null;
}

export interface Result {
  readonly title: string;
  readonly notes: readonly string[];
  readonly tables: readonly Table[];
  readonly targets: readonly Target[];
  /** The measurements as numbers, for `--json`. */
  readonly figures?: unknown;
}

export const count = (value: number): string => value.toLocaleString('en-US');
export const seconds = (value: number): string => `${value.toFixed(value < 1 ? 3 : value < 10 ? 2 : 1)} s`;
export const megabytes = (bytes: number): string => `${count(Math.round(bytes / 1e6))} MB`;
export const times = (ratio: number): string => `${ratio.toFixed(2)}×`;

export function atMost(target: string, value: number, limit: number, format = times): Target {
  return { target, measured: format(value), holds: value <= limit };
}

export function hardware(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${availableParallelism()} cores of ${cpus()[0]?.model.trim() ?? 'an unknown processor'}, ${memory}, ${type()}`;
}

function markdownTable({ header, rows }: Table): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function markdownOf({ title, notes, tables, targets }: Result): string {
  const verdict = (holds: boolean | null): string => (holds === null ? 'not shown' : holds ? 'yes' : '**no**');
  const rows = targets.map(({ target, measured, holds }) => [target, measured, verdict(holds)]);
  const all = [...tables, ...(rows.length ? [{ header: ['target', 'measured', 'holds'], rows }] : [])];
  const lines = [...notes, `Hardware: ${hardware()}.`].map((note) => `- ${note}`);
  return [`### ${title}`, ...all.map(markdownTable), lines.join('\n')].join('\n\n');
}
