import { readdirSync } from 'node:fs';
import protobuf from 'protobufjs';
import { packagePath } from '@tarmac/core';
import { Codec, OpaqueCodec } from './codec';
import { unwrapStructs } from './struct';

export const PACKAGE = 'tarmac.v1';
export type Scope = 'read' | 'write';

/** See options.proto. */
interface Route {
  readonly method: 'GET' | 'POST' | 'DELETE';
  readonly path: string;
  readonly scope: Scope;
  readonly raw_body?: string;
  readonly page?: string;
}

/** One call of the API, as its .proto file defines it. The servers, the clients and OpenAPI all work from these. */
export interface Call {
  /** Such as `RunService`. */
  readonly service: string;
  /** The method of handlers and clients, such as `startRun`. */
  readonly name: string;
  readonly summary: string;
  readonly servedBy: string;
  readonly route: Route;
  readonly grpcPath: string;
  readonly request: Codec;
  readonly response: Codec;
  readonly requestStream: boolean;
  readonly responseStream: boolean;
}

/** protobufjs gives null for a missing message, unless the field is in a oneof, as an `optional` one is. */
function makeMessageFieldsOptional(type: protobuf.Type): void {
  for (const field of type.fieldsArray) {
    const single = !field.repeated && !field.map && !field.partOf;
    if (single && field.resolvedType) type.add(new protobuf.OneOf(`_${field.name}`, [field.name]));
  }
}

function loadPackage(): protobuf.ReflectionObject[] {
  unwrapStructs();
  const root = new protobuf.Root();
  // Options are read without their declarations, which would load all of descriptor.proto.
  root.resolvePath = (_importer, file) => (file.endsWith('/options.proto') ? null : packagePath('dist/proto', file));
  const files = readdirSync(packagePath('dist/proto/tarmac/v1')).map((name) => `tarmac/v1/${name}`);
  root.loadSync(files, { keepCase: true, alternateCommentMode: true }).resolveAll();
  const members = (root.lookup(PACKAGE) as protobuf.Namespace).nestedArray;
  for (const member of members) if (member instanceof protobuf.Type) makeMessageFieldsOptional(member);
  root.resolveAll();
  return members;
}

function callOf(service: protobuf.Service, method: protobuf.Method): Call {
  const options = Object.assign({}, ...(method.parsedOptions ?? [])) as { '(route)'?: Route };
  const route = options['(route)'];
  if (route?.scope !== 'read' && route?.scope !== 'write') throw new Error(`${method.name} needs a route and a scope.`);
  return {
    service: service.name,
    name: method.name.replace(/^./, (first) => first.toLowerCase()),
    summary: method.comment?.replaceAll('\n', ' ') ?? '',
    servedBy: String(service.getOption('(served_by)') ?? 'gateway'),
    route,
    grpcPath: `/${PACKAGE}.${service.name}/${method.name}`,
    request: new Codec(method.resolvedRequestType!),
    response: new Codec(method.resolvedResponseType!),
    requestStream: !!method.requestStream,
    responseStream: !!method.responseStream,
  };
}

let calls: readonly Call[] | undefined;

export function allCalls(): readonly Call[] {
  return (calls ??= loadPackage().flatMap((member) =>
    member instanceof protobuf.Service ? member.methodsArray.map((method) => callOf(member, method)) : [],
  ));
}

/** The request's fields that its REST path holds. */
export function pathFields({ route }: Call): string[] {
  return [...route.path.matchAll(/{(\w+)}/g)].map(([, name]) => name!);
}

/** The same gRPC call, with its messages left as bytes. */
export function undecoded(call: Call): Call {
  return { ...call, request: new OpaqueCodec(call.request.type), response: new OpaqueCodec(call.response.type) };
}
