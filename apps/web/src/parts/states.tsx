import type { ComponentChildren, JSX } from 'preact';
import type { Loading } from '../shell/loading';

export function Empty({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="empty">
      <strong>{title}</strong>
      <div>{children}</div>
    </div>
  );
}

export function ErrorNotice({ error, retry }: { error?: { message: string }; retry?: () => void }): JSX.Element | null {
  if (!error) return null;
  // The server's messages mark commands with backticks.
  const parts = error.message.split('`').map((text, at) => (at % 2 ? <code>{text}</code> : text));
  return (
    <div class="notice bad trouble" role="alert">
      <p>{parts}</p>
      {retry && (
        <button class="quiet" onClick={retry}>
          Try again
        </button>
      )}
    </div>
  );
}

export function LoadingNotice({ what }: { what: string }): JSX.Element {
  return (
    <p class="waiting" role="status">
      Loading {what}…
    </p>
  );
}

interface LoadedProps<T> {
  from: Loading<T>;
  what: string;
  children: (data: T) => ComponentChildren;
}

export function Loaded<T>({ from: { data, error, reload }, what, children }: LoadedProps<T>): JSX.Element {
  return (
    <>
      <ErrorNotice error={error} retry={reload} />
      {data === undefined ? !error && <LoadingNotice what={what} /> : children(data)}
    </>
  );
}
