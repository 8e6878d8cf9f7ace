import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';

interface TitleProps {
  title: string;
  children?: ComponentChildren;
}

export function Page({ title, lede, children }: TitleProps & { lede?: ComponentChildren }): JSX.Element {
  useEffect(() => void (document.title = `${title} · Tarmac`), [title]);
  return (
    <>
      <div class="page-head">
        <h1>{title}</h1>
        {lede && <p class="lede">{lede}</p>}
      </div>
      {children}
    </>
  );
}

export function Card({ title, hint, children }: TitleProps & { hint?: ComponentChildren }): JSX.Element {
  return (
    <section class="card">
      <h2>{title}</h2>
      {hint && <p class="hint">{hint}</p>}
      {children}
    </section>
  );
}

export interface Figure {
  readonly label: string;
  readonly value: string;
  readonly note?: string;
}

export function Figures({ list }: { list: readonly (Figure | false | undefined)[] }): JSX.Element {
  return (
    <dl class="figures">
      {list
        .filter((figure) => !!figure)
        .map(({ label, value, note }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
            {note && <dd class="hint">{note}</dd>}
          </div>
        ))}
    </dl>
  );
}

export type Tone = 'good' | 'warning' | 'bad' | 'plain';

export function Badge({ tone, children }: { tone: Tone; children: ComponentChildren }): JSX.Element {
  return <span class={`badge ${tone}`}>{children}</span>;
}
