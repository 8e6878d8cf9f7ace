import type { Failure } from '@tarmac/contracts';

const KEY_ITEM = 'tarmac-api-key';

/** Fired on the window when the gateway wants a key, or another one. */
export const KEY_NEEDED = 'tarmac-key-needed';

export class CallError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** The key lasts as long as the tab. */
export function storedKey(): string | null {
  return sessionStorage.getItem(KEY_ITEM);
}

export function storeKey(key: string | null): void {
  if (key === null) sessionStorage.removeItem(KEY_ITEM);
  else sessionStorage.setItem(KEY_ITEM, key);
}

function keyHeaders(): Record<string, string> {
  const key = storedKey();
  return key ? { authorization: `Bearer ${key}` } : {};
}

function unreachable(): CallError {
  return new CallError('unavailable', 'The server did not answer. Check that it is running, and try again.');
}

function failureIn(status: number, body: string): CallError {
  if (status === 401) dispatchEvent(new Event(KEY_NEEDED));
  try {
    const { error } = JSON.parse(body) as { error: Failure };
    return new CallError(error.code, error.message);
  } catch {
    return new CallError('unavailable', `The server answered with status ${status}.`);
  }
}

/** Paths are relative, so the app works below any prefix that a proxy gives it. */
export async function request(path: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(`v1/${path}`, { ...init, headers: keyHeaders() }).catch(() =>
    Promise.reject(unreachable()),
  );
  if (!response.ok) throw failureIn(response.status, await response.text());
  return response;
}

export async function get<T>(path: string, query?: Record<string, string> | string[][]): Promise<T> {
  return (await (await request(query ? `${path}?${new URLSearchParams(query)}` : path)).json()) as T;
}

export async function post<T>(path: string, body: object = {}): Promise<T> {
  return (await (await request(path, { method: 'POST', body: JSON.stringify(body) })).json()) as T;
}

/** The messages of a call that streams lines of JSON. */
export async function* stream<T>(path: string, signal: AbortSignal): AsyncIterable<T> {
  const reader = (await request(path, { signal })).body!.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop()!;
    for (const line of lines) yield JSON.parse(line) as T;
  }
}

/** Unlike `fetch`, this tells how much of a file has gone. */
export function sendFile<T>(path: string, file: File, onProgress: (bytes: number) => void): Promise<T> {
  return new Promise((resolve, reject) => {
    const call = new XMLHttpRequest();
    call.open('POST', `v1/${path}`);
    for (const [name, value] of Object.entries(keyHeaders())) call.setRequestHeader(name, value);
    call.upload.onprogress = ({ loaded }) => onProgress(loaded);
    call.onerror = () => reject(unreachable());
    call.onload = () =>
      call.status === 200
        ? resolve(JSON.parse(call.responseText) as T)
        : reject(failureIn(call.status, call.responseText));
    call.send(file);
  });
}
