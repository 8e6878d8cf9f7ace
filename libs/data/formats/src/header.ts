/** For each of Tarmac's fields, the user's own column. */
export type Mapping = Readonly<Record<string, string>>;

/** For some fields, the names that a layout gives them, the best first. */
export type ColumnNames<Field extends string> = Readonly<Partial<Record<Field, readonly string[]>>>;

/** `FL_DATE`, `fl date` and `FlDate` are one name. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** A sheet's columns by name. It notes which are asked for, so that only those are read. */
export class Header {
  private readonly plain: readonly string[];
  private readonly taken = new Set<number>();

  constructor(
    readonly names: readonly string[],
    private readonly mapping: Mapping = {},
  ) {
    this.plain = names.map(plainName);
  }

  get used(): number[] {
    return [...this.taken].sort((a, b) => a - b);
  }

  /** The fields of the mapping whose column is here. */
  get mapped(): string[] {
    return Object.keys(this.mapping).filter((field) => this.indexOf(this.mapping[field]) >= 0);
  }

  has(...names: readonly string[]): boolean {
    return names.some((name) => this.indexOf(name) >= 0);
  }

  /** The SQL name of the first of these columns that the sheet has, or `NULL`. */
  cell(...names: readonly string[]): string {
    return this.take(names.map((name) => this.indexOf(name)).find((at) => at >= 0));
  }

  holds(field: string, names: readonly string[] = []): boolean {
    return this.find(field, names) !== undefined;
  }

  /** `cell`, but the user's mapping comes first. Undefined if the sheet lacks the field. */
  field(field: string, names: readonly string[] = []): string | undefined {
    const at = this.find(field, names);
    return at === undefined ? undefined : this.take(at);
  }

  /** What the file calls the column that `field` gives. */
  titleFor(field: string, names: readonly string[] = []): string | undefined {
    return this.names[this.find(field, names) ?? -1]?.trim().slice(0, 200);
  }

  private find(field: string, names: readonly string[]): number | undefined {
    const claimed = Object.values(this.mapping).map((name) => this.indexOf(name));
    const free = names.map((name) => this.indexOf(name)).filter((at) => !claimed.includes(at));
    return [this.indexOf(this.mapping[field]), ...free].find((at) => at >= 0);
  }

  private indexOf(name: string | undefined): number {
    return name === undefined || plainName(name) === '' ? -1 : this.plain.indexOf(plainName(name));
  }

  private take(at: number | undefined): string {
    if (at === undefined) return 'CAST(NULL AS VARCHAR)';
    this.taken.add(at);
    return `c${at}`;
  }
}
