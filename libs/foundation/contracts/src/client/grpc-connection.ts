import { Readable, type Writable } from 'node:stream';
import { Client, credentials, Metadata, type ServiceError, status } from '@grpc/grpc-js';
import { TarmacError } from '@tarmac/core';
import type { Call } from '../calls';
import { ERROR_CODE_TRAILER, errorOf } from '../statuses';
import { BrokenCall, type CallOptions, type Connection, type Messages } from './client';

export interface GrpcOptions {
  readonly key?: string;
  /** With no `ca`, the usual authorities are trusted. */
  readonly tls?: { readonly ca?: Buffer };
}

interface AskOptions extends CallOptions {
  /** For a call that is passed on: whether its own caller has left, which cancels it. */
  readonly hasLeft?: () => boolean;
}

const LOOK_MS = 250;

const CHANNEL = {
  'grpc.max_receive_message_length': -1,
  'grpc.initial_reconnect_backoff_ms': 200,
  'grpc.max_reconnect_backoff_ms': 2000,
  'grpc.dns_min_time_between_resolutions_ms': 2000,
  'grpc.keepalive_time_ms': 20_000,
  'grpc.keepalive_timeout_ms': 10_000,
  'grpc.enable_channelz': 0,
  'grpc.service_config_disable_resolution': 1,
  'grpc.service_config': JSON.stringify({ loadBalancingConfig: [{ round_robin: {} }] }),
};

/** Speaks gRPC. It spreads its calls over every address that the name has. */
export class GrpcConnection implements Connection {
  private readonly client: Client;

  constructor(
    private readonly address: string,
    private readonly options: GrpcOptions = {},
  ) {
    const security = options.tls ? credentials.createSsl(options.tls.ca) : credentials.createInsecure();
    this.client = new Client(address, security, CHANNEL);
  }

  ask(call: Call, input: object, options: AskOptions = {}): Promise<object> {
    const { hasLeft } = options;
    const { grpcPath: path, request, response, requestStream } = call;
    const metadata = this.metadataOf(options);
    return new Promise((resolve, reject) => {
      let watch: NodeJS.Timeout | undefined;
      const answer = (error: ServiceError | null, value?: object): void => {
        clearInterval(watch);
        if (error) reject(this.explain(error));
        else resolve(value!);
      };
      if (requestStream) {
        const upload = this.client.makeClientStreamRequest(path, request.encode, response.decode, metadata, answer);
        send(input as Messages, upload, reject);
      } else {
        const asking = this.client.makeUnaryRequest(path, request.encode, response.decode, input, metadata, answer);
        watch = hasLeft && setInterval(() => hasLeft() && asking.cancel(), LOOK_MS);
      }
    });
  }

  async *stream(call: Call, input: object, options: CallOptions = {}): AsyncIterable<object> {
    const { grpcPath: path, request, response, requestStream } = call;
    const metadata = this.metadataOf(options);
    const duplex = requestStream && this.client.makeBidiStreamRequest(path, request.encode, response.decode, metadata);
    const answers =
      duplex || this.client.makeServerStreamRequest(path, request.encode, response.decode, input, metadata);
    const cancel = (): void => answers.on('error', () => undefined).cancel();
    let cause: unknown;
    if (duplex) send(input as Messages, duplex, (error) => (cause = error));
    options.signal?.addEventListener('abort', cancel);
    try {
      yield* answers;
    } catch (error) {
      options.signal?.throwIfAborted();
      throw cause ?? this.explain(error as ServiceError);
    } finally {
      options.signal?.removeEventListener('abort', cancel);
      cancel();
    }
  }

  close(): void {
    this.client.close();
  }

  private metadataOf({ key = this.options.key }: CallOptions): Metadata {
    const metadata = new Metadata();
    if (key) metadata.set('authorization', `Bearer ${key}`);
    return metadata;
  }

  private explain({ code, details, metadata }: ServiceError): TarmacError {
    const [stable] = metadata?.get(ERROR_CODE_TRAILER) ?? [];
    if (stable) return errorOf({ code: String(stable), message: details });
    if (code === status.RESOURCE_EXHAUSTED) return new TarmacError('limit_exceeded', `${details}.`);
    return new BrokenCall('unavailable', `${this.address} did not answer (${details}).`);
  }
}

/** A source that fails cancels the call, so that the server takes no part for the whole. */
function send(messages: Messages, call: Writable & { cancel(): void }, fail: (error: unknown) => void): void {
  const source = Readable.from(messages).on('error', (error) => {
    fail(error);
    call.cancel();
  });
  source.pipe(call).on('status', () => source.destroy());
}
