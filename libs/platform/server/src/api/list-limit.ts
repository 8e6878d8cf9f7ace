import protobuf from 'protobufjs';
import type { Call } from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import type { Config } from '../config/config';

// Decoding takes microseconds and hundreds of bytes for an item that took three to send. So a request's items are
// counted from its bytes, before anything is built from them.

/** What a request holds, at any depth. */
interface Size {
  /** Members of lists. */
  items: number;
  /** Members of objects and maps. */
  fields: number;
}

/** The calls that MAX_BATCH governs, and what their items are called. */
const BATCHES: Readonly<Record<string, string>> = { predictBatch: 'flights', pushEvents: 'events' };
const MAX_ITEMS = 10_000;
/** The prediction role may allow more than the gateway does, so the gateway leaves it to judge up to here. */
const MAX_RELAYED = 100_000;
/** More than any message has. */
const FIELDS_PER_ITEM = 50;
const LENGTH_DELIMITED = 2;
const WIRE_TYPES: Readonly<Record<string, number | undefined>> = protobuf.types.basic;
const [QUOTE, COMMA, OPEN_LIST, BACKSLASH, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT, SPACE] = [
  34, 44, 91, 92, 93, 123, 125, 32,
];

function endOfString(json: Buffer, start: number): number {
  let at = start + 1;
  while (at < json.length && json[at] !== QUOTE) at += json[at] === BACKSLASH ? 2 : 1;
  return at;
}

/** A member begins after an opening bracket or a comma. Whether the text is JSON is for the parser to say. */
function sizeOfJson(json: Buffer): Size {
  const brackets = Buffer.allocUnsafe(json.length + 1);
  let items = 0;
  let fields = 0;
  let depth = 0;
  let expectsMember = false;
  for (let at = 0; at < json.length; at++) {
    const byte = json[at]!;
    if (byte <= SPACE) continue;
    if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
    else if (expectsMember && brackets[depth] === OPEN_LIST) items++;
    else if (expectsMember) fields++;
    const opens = byte === OPEN_LIST || byte === OPEN_OBJECT;
    if (opens) brackets[++depth] = byte;
    else if (byte === QUOTE) at = endOfString(json, at);
    expectsMember = opens ? true : byte === COMMA && depth > 0;
  }
  return { items, fields };
}

function addMessage(size: Size, type: protobuf.Type, reader: protobuf.Reader, end: number): void {
  while (reader.pos < end) {
    const tag = reader.uint32();
    const field = type.fieldsById[tag >>> 3];
    if (field?.repeated) size.items++;
    else size.fields++;
    const inner = field?.map ? undefined : field?.resolvedType;
    if (inner instanceof protobuf.Type) addMessage(size, inner, reader, reader.uint32() + reader.pos);
    // The decoder reads a known field by its declared type, whatever the tag says.
    else reader.skipType(field?.map ? LENGTH_DELIMITED : (WIRE_TYPES[field?.type ?? ''] ?? tag & 7));
  }
}

function sizeOfMessage(type: protobuf.Type, bytes: Buffer): Size {
  const size = { items: 0, fields: 0 };
  try {
    addMessage(size, type, protobuf.Reader.create(bytes), bytes.length);
  } catch {
    // The decoder stops at the same place, and says so.
  }
  return size;
}

export function checkBatch(size: number, limit: number, items: string): void {
  if (size <= limit) return;
  throw new TarmacError('limit_exceeded', `A call may hold ${limit} ${items}, and this one has ${size}.`, {
    fix: 'Send them in several calls.',
  });
}

/** Refuses a request that holds too much, without decoding it. One that is cheap to decode is left to its handler. */
export function checkLists(call: Call, bytes: Buffer, format: 'json' | 'protobuf', config: Config): void {
  if (bytes.length <= MAX_ITEMS) return;
  const { items, fields } = format === 'json' ? sizeOfJson(bytes) : sizeOfMessage(call.request.type, bytes);
  const batch = BATCHES[call.name];
  if (!batch) checkBatch(items, MAX_ITEMS, 'items in its lists');
  else if (config.roles.includes('prediction') || items > MAX_RELAYED) checkBatch(items, config.MAX_BATCH, batch);
  checkBatch(fields, MAX_ITEMS + FIELDS_PER_ITEM * items, 'fields');
}
