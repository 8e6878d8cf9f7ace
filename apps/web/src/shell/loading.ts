import { useEffect, useState } from 'preact/hooks';

export interface Loading<T> {
  /** Absent until the first answer. It stays while a newer one is fetched, and if that fails. */
  readonly data?: T;
  readonly error?: Error;
  readonly reload: () => void;
}

/** Loads now, again when `about` changes, and if asked every so often while the tab can be seen. */
export function useLoading<T>(load: () => Promise<T>, about: unknown = '', everyMs?: number): Loading<T> {
  const subject = JSON.stringify(about);
  const [round, setRound] = useState(0);
  const [state, setState] = useState<{ subject: string; data?: T; error?: Error }>({ subject });
  const reload = (): void => setRound((count) => count + 1);
  useEffect(() => {
    let current = true;
    let timer: number | undefined;
    const again = (): void => {
      if (current && everyMs) timer = window.setTimeout(() => (document.hidden ? again() : reload()), everyMs);
    };
    load()
      .then((data) => current && setState({ subject, data }))
      .catch(
        (error: Error) => current && setState((last) => ({ ...(last.subject === subject && last), subject, error })),
      )
      .finally(again);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [subject, round]);
  return { ...(state.subject === subject && state), reload };
}

export interface Action {
  readonly busy: boolean;
  readonly error?: Error;
  /** Does nothing while earlier work is under way, so a double click acts once. */
  readonly run: (work: () => Promise<unknown>) => void;
}

export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'run'>>({ busy: false });
  const run = (work: () => Promise<unknown>): void => {
    if (state.busy) return;
    setState({ busy: true });
    work().then(
      () => setState({ busy: false }),
      (error: Error) => setState({ busy: false, error }),
    );
  };
  return { ...state, run };
}
