const KEY_ITEM = 'tarmac-api-key';

/** Fired on the window when the gateway wants a key, or another one. */
export const KEY_NEEDED = 'tarmac-key-needed';

/** The key lasts as long as the tab. */
export function storedKey(): string | null {
  return sessionStorage.getItem(KEY_ITEM);
}

export function storeKey(key: string | null): void {
  if (key === null) sessionStorage.removeItem(KEY_ITEM);
  else sessionStorage.setItem(KEY_ITEM, key);
}

export function keyHeaders(): Record<string, string> {
  const key = storedKey();
  return key ? { authorization: `Bearer ${key}` } : {};
}
