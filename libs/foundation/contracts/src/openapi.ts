import protobuf from 'protobufjs';
import { packageVersion } from '@tarmac/core';
import { allCalls, type Call, pathFields } from './calls';
import { STRUCT } from './struct';

const SCALARS: Readonly<Record<string, object>> = {
  string: { type: 'string' },
  bytes: { type: 'string', format: 'binary' },
  bool: { type: 'boolean' },
  double: { type: 'number' },
  int32: { type: 'integer', format: 'int32' },
  uint32: { type: 'integer', minimum: 0 },
  int64: { type: 'integer', format: 'int64' },
};

function descriptionOf({ comment }: protobuf.ReflectionObject): string | undefined {
  return comment?.replaceAll('\n', ' ');
}

/** Gathers the schemas of the messages that are referred to. */
class Schemas {
  readonly byName: Record<string, object> = {};

  refer(type: protobuf.Type): object {
    if (type.fullName === STRUCT) return { type: 'object', additionalProperties: true };
    if (!this.byName[type.name]) {
      const properties: Record<string, object> = {};
      this.byName[type.name] = { type: 'object', description: descriptionOf(type), properties };
      for (const field of type.fieldsArray) {
        properties[field.name] = { ...this.of(field), description: descriptionOf(field) };
      }
    }
    return { $ref: `#/components/schemas/${type.name}` };
  }

  of({ resolvedType, type, repeated, map }: protobuf.Field): object | undefined {
    const one = resolvedType instanceof protobuf.Type ? this.refer(resolvedType) : SCALARS[type];
    if (map) return { type: 'object', additionalProperties: one };
    return repeated ? { type: 'array', items: one } : one;
  }

  content(type: protobuf.Type, stream: boolean): object {
    return { [stream ? 'application/x-ndjson' : 'application/json']: { schema: this.refer(type) } };
  }
}

function parametersOf(call: Call, schemas: Schemas): object[] {
  const { method, raw_body } = call.route;
  const inPath = pathFields(call);
  return call.request.type.fieldsArray
    .filter(
      ({ name }) => inPath.includes(name) || (raw_body ? name !== raw_body && name !== 'last' : method !== 'POST'),
    )
    .map((field) => ({
      name: field.name,
      in: inPath.includes(field.name) ? 'path' : 'query',
      required: inPath.includes(field.name),
      description: descriptionOf(field),
      schema: schemas.of(field),
    }));
}

function bodyOf(call: Call, schemas: Schemas): object | undefined {
  const { route, request, requestStream } = call;
  if (route.raw_body) return { content: { 'application/octet-stream': { schema: SCALARS['bytes'] } } };
  const hasBody = route.method === 'POST' && request.type.fieldsArray.length > pathFields(call).length;
  return hasBody ? { content: schemas.content(request.type, requestStream) } : undefined;
}

function operationOf(call: Call, schemas: Schemas): object {
  const { route, response, responseStream } = call;
  const page = { 'text/html': { schema: SCALARS['string'] } };
  const failure = { type: 'object', properties: { error: schemas.refer(response.type.lookupType('Failure')) } };
  return {
    operationId: call.name,
    tags: [call.service],
    summary: call.summary.split('. ')[0],
    description: `${call.summary}\n\nScope: ${route.scope}. gRPC: \`${call.grpcPath.slice(1)}\`.`,
    parameters: parametersOf(call, schemas),
    requestBody: bodyOf(call, schemas),
    responses: {
      200: { description: 'Done.', content: route.page ? page : schemas.content(response.type, responseStream) },
      default: { description: 'A failure.', content: { 'application/json': { schema: failure } } },
    },
  };
}

export function openApiDocument(): object {
  const schemas = new Schemas();
  const paths: Record<string, Record<string, object>> = {};
  for (const call of allCalls()) {
    (paths[call.route.path] ??= {})[call.route.method.toLowerCase()] = operationOf(call, schemas);
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Tarmac', version: packageVersion(), description: 'Flight-delay predictions, runs and models.' },
    security: [{ apiKey: [] }],
    paths,
    components: { schemas: schemas.byName, securitySchemes: { apiKey: { type: 'http', scheme: 'bearer' } } },
  };
}
