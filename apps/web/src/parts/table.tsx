import type { ComponentChildren, JSX } from 'preact';

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => ComponentChildren;
  /** Columns hold numbers, aligned to the right, unless this is set. */
  readonly text?: boolean;
  /** Left out on a phone. */
  readonly minor?: boolean;
}

interface TableProps<Row> {
  name: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  /** As long as its rows, where it ends the page. */
  whole?: boolean;
}

/** The first column names its row. A wide table scrolls within its frame, by keyboard too. */
export function Table<Row>({ name, columns, rows, whole }: TableProps<Row>): JSX.Element {
  const classes = columns.map(
    ({ text, minor }, at) => `${text || at === 0 ? 'text' : 'number'}${minor ? ' minor' : ''}`,
  );
  return (
    <div class={whole ? 'table-frame whole' : 'table-frame'} tabIndex={0} role="group" aria-label={name}>
      <table>
        <thead>
          <tr>
            {columns.map(({ title }, at) => (
              <th scope="col" class={classes[at]}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              {columns.map(({ cell }, at) =>
                at === 0 ? <th scope="row">{cell(row)}</th> : <td class={classes[at]}>{cell(row)}</td>,
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
