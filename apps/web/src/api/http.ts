import { keyHeaders, KEY_NEEDED } from './key';
import { stringAt } from './struct';

export class CallError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

function unreachable(): CallError {
  return new CallError('unavailable', 'The server did not answer. Check that it is running, and try again.');
}

function parseOrNothing(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}

/** A proxy may answer in the gateway's place, with any body. */
function parseFailure(status: number, body: string): CallError {
  if (status === 401) dispatchEvent(new Event(KEY_NEEDED));
  const json = parseOrNothing(body);
  const message = stringAt(json, 'error', 'message') ?? `The server answered with status ${status}.`;
  return new CallError(stringAt(json, 'error', 'code') ?? 'unavailable', message);
}

export async function request(url: string, init: RequestInit): Promise<Response> {
  const response = await fetch(url, { ...init, headers: keyHeaders() }).catch(() => Promise.reject(unreachable()));
  if (!response.ok) throw parseFailure(response.status, await response.text());
  return response;
}

/** The lines of an answer, as they arrive. */
export async function* linesOf(response: Response): AsyncIterable<string> {
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop()!;
    yield* lines;
  }
}

/** Unlike `fetch`, this tells how much of a file has gone. It gives the answer's body. */
export function postFile(url: string, file: File, onProgress: (bytes: number) => void): Promise<string> {
  return new Promise((resolve, reject) => {
    const call = new XMLHttpRequest();
    call.open('POST', url);
    for (const [name, value] of Object.entries(keyHeaders())) call.setRequestHeader(name, value);
    call.upload.onprogress = ({ loaded }) => onProgress(loaded);
    call.onerror = () => reject(unreachable());
    call.onload = () =>
      call.status === 200 ? resolve(call.responseText) : reject(parseFailure(call.status, call.responseText));
    call.send(file);
  });
}
