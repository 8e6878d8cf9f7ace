import type protobuf from 'protobufjs';
import { checkJson } from './json-input';

const PLAIN: protobuf.IConversionOptions = { defaults: true, longs: Number };

/** Turns one type of message to and from both protocols. In between it is a plain object of its generated type. */
export class Codec {
  constructor(readonly type: protobuf.Type) {}

  readonly encode = (message: object): Buffer => this.type.encode(this.type.fromObject(message)).finish() as Buffer;

  readonly decode = (bytes: Uint8Array): object => this.type.toObject(this.type.decode(bytes), PLAIN);

  /** The message as the other protocol would deliver it: with its defaults, and nothing outside the contract. */
  toJson(message: object): object {
    return this.type.toObject(this.type.fromObject(message), PLAIN);
  }

  fromJson(json: unknown): object {
    return this.toJson(checkJson(this.type, json));
  }
}

/** Leaves a message as the bytes that it came in, for a server that only passes it on. */
export class OpaqueCodec extends Codec {
  override readonly encode = (message: object): Buffer => message as Buffer;

  override readonly decode = (bytes: Uint8Array): object => bytes;
}
