import type { Chart } from '../display/chart-data';
import { type Content, html, jsonElement, type Markup } from './markup';

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => Content;
  /** Columns hold numbers, aligned to the right, unless this is set. */
  readonly text?: boolean;
}

/** The first column names its row. A wide table scrolls within its frame, by keyboard too. */
export function table<Row>(
  name: string,
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  isMarked: (row: Row) => boolean = () => false,
): Markup {
  const align = (at: number): string => (at === 0 || columns[at]?.text ? 'text' : 'number');
  const head = columns.map(({ title }, at) => html`<th scope="col" class="${align(at)}">${title}</th>`);
  const cells = (row: Row): Markup[] =>
    columns.map(({ cell }, at) =>
      at === 0 ? html`<th scope="row">${cell(row)}</th>` : html`<td class="${align(at)}">${cell(row)}</td>`,
    );
  const body = rows.map((row) => html`<tr${isMarked(row) && html` class="marked"`}>${cells(row)}</tr>`);
  return html`<div class="table-frame" tabindex="0" role="group" aria-label="${name}">
    <table>
      <thead>
        <tr>
          ${head}
        </tr>
      </thead>
      <tbody>
        ${body}
      </tbody>
    </table>
  </div>`;
}

export function card(title: string, hint: Content, body: Content): Markup {
  return html`<div class="card">
    <h3>${title}</h3>
    ${hint ? html`<p class="hint">${hint}</p>` : undefined} ${body}
  </div>`;
}

function chart(description: string, data: Chart): Markup {
  return html`<div class="chart" role="img" aria-label="${description}" data-chart>
    ${jsonElement(data)}<noscript>Charts need JavaScript.</noscript>
  </div>`;
}

export function chartCard(title: string, hint: Content, data: Chart, below?: Content): Markup {
  return card(title, hint, [chart(title, data), below]);
}

export function tableCard<Row>(
  title: string,
  hint: Content,
  columns: readonly Column<Row>[],
  rows: readonly Row[],
): Markup {
  return card(title, hint, table(title, columns, rows));
}

/** Cards side by side, as far as the screen allows. */
export function grid(...cards: Content[]): Markup {
  return html`<div class="grid">${cards}</div>`;
}

export interface Figure {
  readonly label: string;
  readonly value: string;
  readonly note?: string;
}

export function figures(list: readonly Figure[]): Markup {
  const items = list.map(
    ({ label, value, note }) =>
      html`<div>
        <dt>${label}</dt>
        <dd>${value}</dd>
        ${note !== undefined && html`<dd class="hint">${note}</dd>`}
      </div>`,
  );
  return html`<dl class="figures">${items}</dl>`;
}

/** Nothing, if there is nothing to say. */
export function notice(tone: 'warning' | 'note', lead: string, sentences: readonly string[]): Content {
  return (
    sentences.length > 0 &&
    html`<div class="notice ${tone}" role="note">
      <strong>${lead}</strong>
      <ul>
        ${sentences.map((sentence) => html`<li>${sentence}</li>`)}
      </ul>
    </div>`
  );
}

export function folded(summary: string, body: Content): Markup {
  return html`<details>
    <summary>${summary}</summary>
    ${body}
  </details>`;
}

export function badge(text: string, tone: 'good' | 'warning' = 'good'): Markup {
  return html` <span class="badge ${tone}">${text}</span>`;
}
