import { readFileSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import * as grpc from '@grpc/grpc-js';
import { ReflectionService } from '@grpc/reflection';
import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { HealthImplementation } from 'grpc-health-check';
import protobuf from 'protobufjs';
import { type Call, ERROR_CODE_TRAILER, PACKAGE, STATUSES } from '@tarmac/contracts';
import { packagePath, TarmacError, toTarmacError } from '@tarmac/core';
import type { Config } from '../config/config';
import { cannotListen, hostAndPort } from '../service/http-server';
import { Lifetime } from '../service/lifetime';
import { Readiness } from '../service/readiness';
import { Addresses } from '../service/run-service';
import { CONFIG } from '../service/tokens';
import { bearerKey } from './access';
import { Dispatcher, type Endpoint } from './dispatcher';
import { Endpoints } from './endpoints';
import type { Caller } from './handlers';
import { checkLists } from './list-limit';
import { signalOf, untilAborted, writeTo } from './streaming';

type Incoming = grpc.ServerUnaryCall<Buffer, object> | grpc.ServerDuplexStream<Buffer, object>;

const LONGEST_DETAILS = 2000;

function statusOf(thrown: unknown): Partial<grpc.StatusObject> {
  const { code, message } = toTarmacError(thrown);
  const metadata = new grpc.Metadata();
  metadata.set(ERROR_CODE_TRAILER, code);
  // Through UTF-8, as a lone surrogate cannot be put in a trailer.
  const details = Buffer.from(message.slice(0, LONGEST_DETAILS)).toString();
  return { code: grpc.status[STATUSES[code].grpc], details, metadata };
}

function decode(call: Call, bytes: Buffer, config: Config): object {
  const { request } = call;
  checkLists(call, bytes, 'protobuf', config);
  try {
    return request.decode(bytes);
  } catch {
    throw new TarmacError('invalid_input', `The request is not a ${request.type.name} message.`);
  }
}

async function* decodeEach(call: Call, stream: Readable, config: Config, signal: AbortSignal): AsyncIterable<object> {
  const messages = stream.iterator({ destroyOnReturn: false }) as AsyncIterator<Buffer>;
  for await (const bytes of untilAborted(messages, signal)) yield decode(call, bytes, config);
}

function read(call: Call, incoming: Incoming, config: Config, { signal }: Caller): object {
  return 'request' in incoming && !call.requestStream
    ? decode(call, incoming.request, config)
    : decodeEach(call, incoming as Readable, config, signal);
}

/** The files of the descriptor set that the build made, in the form that the reflection service takes. */
function descriptors(): ConstructorParameters<typeof ReflectionService>[0] {
  const set = protobuf.Reader.create(readFileSync(packagePath('dist/proto/descriptors.binpb')));
  const fileDescriptorProtos: Buffer[] = [];
  while (set.pos < set.len && set.uint32()) fileDescriptorProtos.push(Buffer.from(set.bytes()));
  return { [PACKAGE]: { format: 'Protocol Buffer 3 DescriptorProto', type: {}, fileDescriptorProtos } };
}

/** Serves the contract over gRPC, with health and reflection. */
@Injectable()
export class GrpcServer implements OnModuleInit, OnModuleDestroy {
  private readonly server: grpc.Server;

  constructor(
    @Inject(CONFIG) private readonly config: Config,
    @Inject(Endpoints) private readonly endpoints: Endpoints,
    @Inject(Dispatcher) private readonly dispatcher: Dispatcher,
    @Inject(Lifetime) private readonly lifetime: Lifetime,
    @Inject(Readiness) private readonly readiness: Readiness,
    @Inject(Addresses) private readonly addresses: Addresses,
  ) {
    grpc.setLogger({ error: () => undefined });
    this.server = new grpc.Server({
      'grpc.max_receive_message_length': Math.round(config.MAX_BODY_MB * 1e6),
      'grpc.enable_channelz': 0,
    });
  }

  async onModuleInit(): Promise<void> {
    const endpoints = this.endpoints.of('grpc');
    for (const endpoint of endpoints) this.register(endpoint);
    const services = [...new Set(endpoints.map(({ call }) => `${PACKAGE}.${call.service}`))];
    new ReflectionService(descriptors(), { services: [...services, 'grpc.health.v1.Health'] }).addToServer(this.server);
    this.reportHealth(['', ...services]);
    this.addresses.set('grpc', hostAndPort(this.config.HOST, await this.listen()));
  }

  async onModuleDestroy(): Promise<void> {
    await this.lifetime.withinGrace(new Promise((closed) => this.server.tryShutdown(closed)));
    this.server.forceShutdown();
  }

  private listen(): Promise<number> {
    const { HOST, GRPC_PORT, TLS_CERT: cert_chain, TLS_KEY: private_key } = this.config;
    const security =
      cert_chain && private_key
        ? grpc.ServerCredentials.createSsl(null, [{ cert_chain, private_key }])
        : grpc.ServerCredentials.createInsecure();
    const address = hostAndPort(HOST, GRPC_PORT);
    return promisify(this.server.bindAsync.bind(this.server))(address, security).catch((error: unknown) => {
      throw cannotListen('grpc', address, error);
    });
  }

  private reportHealth(services: readonly string[]): void {
    const health = new HealthImplementation();
    let reported: boolean | undefined;
    const report = async (): Promise<void> => {
      if (reported === this.readiness.ready) return;
      reported = this.readiness.ready;
      for (const service of services) health.setStatus(service, reported ? 'SERVING' : 'NOT_SERVING');
    };
    health.addToServer(this.server);
    this.lifetime.keepDoing('reporting health', 200, report);
    this.lifetime.stopping.addEventListener('abort', () => void report());
  }

  private register(endpoint: Endpoint): void {
    const { grpcPath, response, requestStream, responseStream } = endpoint.call;
    const kind = responseStream ? (requestStream ? 'bidi' : 'serverStream') : requestStream ? 'clientStream' : 'unary';
    const handle = (responseStream ? this.stream : this.answer).bind(this, endpoint) as grpc.UntypedHandleCall;
    this.server.register(grpcPath, handle, response.encode, (bytes) => bytes, kind);
  }

  private callerOf({ requestStream, responseStream }: Call, incoming: Incoming): Caller {
    const { stopping, overdue } = this.lifetime;
    const ending = responseStream ? stopping : overdue;
    const signal = requestStream || responseStream ? signalOf(incoming, 'cancelled', ending) : ending;
    const key = bearerKey(incoming.metadata.get('authorization')[0]);
    return { protocol: 'grpc', key, signal, hasLeft: () => incoming.cancelled };
  }

  private answer(endpoint: Endpoint, incoming: Incoming, done: grpc.sendUnaryData<object>): void {
    const caller = this.callerOf(endpoint.call, incoming);
    this.dispatcher
      .answer(endpoint, caller, () => read(endpoint.call, incoming, this.config, caller))
      .then(
        (response) => done(null, response),
        (error: unknown) => done(statusOf(error)),
      );
  }

  private async stream(endpoint: Endpoint, incoming: grpc.ServerDuplexStream<Buffer, object>): Promise<void> {
    const caller = this.callerOf(endpoint.call, incoming);
    try {
      const responses = this.dispatcher.stream(endpoint, caller, () =>
        read(endpoint.call, incoming, this.config, caller),
      );
      for await (const response of responses) await writeTo(incoming, response, caller.signal);
      incoming.end();
    } catch (error) {
      incoming.emit('error', statusOf(error));
    }
  }
}
