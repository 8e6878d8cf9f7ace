import http from 'node:http';
import https from 'node:https';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { certificateProblem, messageOf, TarmacError } from '@tarmac/core';
import { type Call, pathFields } from '../calls';
import type { Failure } from '../generated/tarmac/v1/failure';
import { errorOf } from '../statuses';
import { BrokenCall, type CallOptions, type Connection, type Messages } from './client';

type Fields = Readonly<Record<string, unknown>>;

const SILENCE_MS = 120_000;

export interface RestOptions {
  readonly key?: string;
  /** What to trust in place of the usual authorities. */
  readonly ca?: Buffer;
}

interface Outgoing {
  /** Those that go in the path and the query. */
  readonly fields: Fields;
  readonly body: Messages<string | Uint8Array>;
}

async function* asLines(messages: Messages): AsyncIterable<string> {
  for await (const message of messages) yield `${JSON.stringify(message)}\n`;
}

async function asRawBody(messages: Messages<Fields>, field: string): Promise<Outgoing> {
  const rest = Readable.from(messages)[Symbol.asyncIterator]() as AsyncIterableIterator<Fields>;
  const { [field]: first, ...fields } = ((await rest.next()).value ?? {}) as Fields;
  async function* body(): AsyncIterable<Uint8Array> {
    if (first) yield first as Uint8Array;
    for await (const message of rest) if (message[field]) yield message[field] as Uint8Array;
  }
  return { fields, body: body() };
}

async function outgoing(call: Call, input: object): Promise<Outgoing> {
  const { method, raw_body } = call.route;
  if (raw_body) return asRawBody(input as Messages<Fields>, raw_body);
  if (call.requestStream) return { fields: {}, body: asLines(input as Messages) };
  if (method !== 'POST') return { fields: input as Fields, body: [] };
  const fields = Object.fromEntries(pathFields(call).map((name) => [name, (input as Fields)[name]]));
  return { fields, body: [JSON.stringify(input)] };
}

function pathOf(call: Call, fields: Fields): string {
  const path = call.route.path.replace(/{(\w+)}/g, (_, name: string) => encodeURIComponent(String(fields[name])));
  const pairs = Object.entries(fields)
    .filter(([name]) => !pathFields(call).includes(name))
    .flatMap(([name, value]) => [value ?? []].flat().map((item): [string, string] => [name, String(item)]));
  return pairs.length ? `${path}?${new URLSearchParams(pairs)}` : path;
}

/** Speaks REST, which passes through any proxy. */
export class RestConnection implements Connection {
  private readonly base: string;

  constructor(
    url: string,
    private readonly options: RestOptions = {},
  ) {
    this.base = url.replace(/\/+$/, '');
  }

  async ask(call: Call, input: object, options: CallOptions = {}): Promise<object> {
    const response = await this.open(call, input, options);
    const body = await text(response).catch((error: unknown) => Promise.reject(this.explain(error, options)));
    return call.route.page && response.statusCode === 200
      ? { [call.route.page]: body }
      : this.parse(call, body, response);
  }

  async *stream(call: Call, input: object, options: CallOptions = {}): AsyncIterable<object> {
    const response = await this.open(call, input, options);
    try {
      for await (const line of createInterface({ input: response })) yield this.parse(call, line, response);
      if (!response.complete) throw new Error('the stream broke off');
    } catch (error) {
      throw this.explain(error, options);
    } finally {
      response.destroy();
    }
  }

  private async open(call: Call, input: object, options: CallOptions): Promise<http.IncomingMessage> {
    const { fields, body } = await outgoing(call, input);
    const { key = this.options.key, signal } = options;
    const headers = key ? { authorization: `Bearer ${key}` } : {};
    const settings = { method: call.route.method, headers, signal, ca: this.options.ca, timeout: SILENCE_MS };
    return new Promise((resolve, reject) => {
      const source = Readable.from(body);
      const request = (this.base.startsWith('https:') ? https : http)
        .request(this.base + pathOf(call, fields), settings, resolve)
        .on('response', (response) => response.on('close', () => request.writableEnded || request.destroy()))
        .on('timeout', () => request.destroy(new Error('it fell silent')))
        .on('error', (error) => reject(this.explain(error, options)))
        .on('close', () => source.destroy());
      source.on('error', (error) => request.destroy(error)).pipe(request);
    });
  }

  /** An answer may hold a failure as one of its fields. A failure of the whole call comes with a status, or `fatal`. */
  private parse(call: Call, body: string, { statusCode }: http.IncomingMessage): object {
    let json: { error?: Failure; fatal?: boolean };
    try {
      json = JSON.parse(body) as typeof json;
    } catch {
      throw new BrokenCall('unavailable', `${this.base} answered ${statusCode}, and not as a Tarmac gateway does.`);
    }
    if (statusCode === 200 && !json.fatal) return call.response.toJson(json);
    throw errorOf(
      json.error?.message ? json.error : { code: 'unavailable', message: `${this.base} answered ${statusCode}.` },
    );
  }

  private explain(error: unknown, { signal }: CallOptions): unknown {
    if (signal?.aborted) return signal.reason;
    if (error instanceof TarmacError) return error;
    const problem = certificateProblem(error);
    if (problem) {
      const reason = `The certificate of ${this.base} was refused (${problem.reason}).`;
      return new TarmacError('unavailable', reason, { fix: problem.fix });
    }
    return new BrokenCall('unavailable', `${this.base} did not answer (${messageOf(error) || 'no connection'}).`);
  }
}
