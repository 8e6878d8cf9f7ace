import { useEffect, useState } from 'preact/hooks';

export type Query = Readonly<Record<string, string | undefined>>;

/** All of a page's state is in the address, as `#/ask?origin=JFK`, so any view can be bookmarked or sent on. */
export interface Address {
  readonly page: string;
  readonly query: Query;
}

export function linkTo(page: string, query: Readonly<Record<string, string | number | undefined>> = {}): string {
  const given = Object.entries(query).flatMap(([name, value]) =>
    value === undefined || value === '' ? [] : [[name, String(value)]],
  );
  return `#/${page}${given.length ? `?${new URLSearchParams(given)}` : ''}`;
}

export function goTo(page: string, query?: Query): void {
  location.hash = linkTo(page, query);
}

function currentAddress(): Address {
  const [, page, search] = /^#\/([^?]*)\??(.*)$/.exec(location.hash) ?? [];
  return { page: page || 'ask', query: Object.fromEntries(new URLSearchParams(search)) };
}

export function useAddress(): Address {
  const [address, setAddress] = useState(currentAddress);
  useEffect(() => {
    const follow = (): void => setAddress(currentAddress());
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  return address;
}
