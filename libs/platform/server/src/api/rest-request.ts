import type { IncomingMessage } from 'node:http';
import type { FastifyRequest } from 'fastify';
import type { Call } from '@tarmac/contracts';
import { messageOf, TarmacError } from '@tarmac/core';
import type { Config } from '../config/config';
import { checkLists } from './list-limit';
import { untilAborted } from './streaming';

const NEWLINE = 10;

function checkSize(bytes: number, limitMb: number): void {
  if (bytes > limitMb * 1e6) throw new TarmacError('limit_exceeded', `The request is over the limit of ${limitMb} MB.`);
}

/** Leaves the socket open when the reader gives up, so that the reason can still be sent. */
function chunksOf(raw: IncomingMessage, signal: AbortSignal): AsyncIterable<Buffer> {
  return untilAborted(raw.iterator({ destroyOnReturn: false }) as AsyncIterator<Buffer>, signal);
}

function parse(call: Call, body: Buffer, config: Config): object {
  checkLists(call, body, 'json', config);
  let json: unknown;
  try {
    json = JSON.parse(body.toString());
  } catch (error) {
    throw new TarmacError('invalid_input', `The request is not JSON: ${messageOf(error)}.`);
  }
  if (json && typeof json === 'object' && !Array.isArray(json)) return json;
  throw new TarmacError('invalid_input', 'The request must be a JSON object.');
}

async function readBody(raw: IncomingMessage, limitMb: number, signal: AbortSignal): Promise<Buffer> {
  checkSize(Number(raw.headers['content-length']), limitMb);
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of chunksOf(raw, signal)) {
    checkSize((bytes += chunk.length), limitMb);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function* linesOf(chunks: AsyncIterable<Buffer>, limitMb: number): AsyncIterable<Buffer> {
  let unfinished: Buffer[] = [];
  let bytes = 0;
  for await (let chunk of chunks) {
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE)) {
      yield Buffer.concat([...unfinished, chunk.subarray(0, end)]);
      [unfinished, bytes, chunk] = [[], 0, chunk.subarray(end + 1)];
    }
    unfinished.push(chunk);
    checkSize((bytes += chunk.length), limitMb);
  }
  yield Buffer.concat(unfinished);
}

async function* messagesOf(call: Call, lines: AsyncIterable<Buffer>, config: Config): AsyncIterable<object> {
  for await (const line of lines) if (line.toString().trim()) yield call.request.fromJson(parse(call, line, config));
}

async function* rawMessages(first: object, field: string, chunks: AsyncIterable<Buffer>): AsyncIterable<object> {
  yield first;
  for await (const chunk of chunks) yield { ...first, [field]: chunk };
  yield { ...first, last: true };
}

/** The call's input from the path, the query and the body. The body is JSON whatever its content type says. */
export async function readRequest(
  call: Call,
  request: FastifyRequest,
  config: Config,
  signal: AbortSignal,
): Promise<object> {
  const { raw, headers } = request;
  const addressed = { ...(request.query as object), ...(request.params as object) };
  if (call.route.raw_body) {
    checkSize(Number(headers['content-length']), config.MAX_UPLOAD_MB);
    return rawMessages(call.request.fromJson(addressed), call.route.raw_body, chunksOf(raw, signal));
  }
  if (call.requestStream) return messagesOf(call, linesOf(chunksOf(raw, signal), config.MAX_BODY_MB), config);
  const bytes = call.route.method === 'POST' ? await readBody(raw, config.MAX_BODY_MB, signal) : undefined;
  const body = bytes?.length ? parse(call, bytes, config) : {};
  const key = call.request.type.fields['idempotency_key'] && headers['idempotency-key'];
  // A browser reconnects to the address that it first used, so the header is the later word.
  const after = call.responseStream && call.request.type.fields['after'] && headers['last-event-id'];
  return call.request.fromJson({
    ...body,
    ...(key && { idempotency_key: key }),
    ...addressed,
    ...(after && { after }),
  });
}
