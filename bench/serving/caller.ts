import { type ClientHttp2Session, connect, type IncomingHttpHeaders } from 'node:http2';
import { allCalls, type Call } from '@tarmac/contracts';
import type { Send } from './load';

const FRAME_HEADER = 5;

export function callNamed(name: string): Call {
  return allCalls().find((call) => call.name === name)!;
}

/** A message as gRPC puts it on the wire. */
function frameOf(call: Call, message: object): Buffer {
  const body = call.request.encode(message);
  const header = Buffer.alloc(FRAME_HEADER);
  header.writeUInt32BE(body.length, 1);
  return Buffer.concat([header, body]);
}

/**
 * Makes gRPC calls over bare HTTP/2. grpc-js's client costs more than its server, so with it every server would seem
 * as fast as the client.
 */
export class Caller {
  private readonly session: ClientHttp2Session;

  constructor(
    address: string,
    private readonly key: string,
  ) {
    this.session = connect(`http://${address}`, { settings: { initialWindowSize: 2 ** 22 } });
    this.session.on('connect', () => this.session.setLocalWindowSize(2 ** 24));
  }

  /** Sends the messages in turn, round and round. They are encoded beforehand. */
  sending(call: Call, messages: readonly object[]): Send {
    const frames = messages.map((message) => frameOf(call, message));
    return (index) => this.send(call, frames[index % frames.length]!);
  }

  /** Gives the answer's bytes, and fails unless the status is OK. */
  private send({ grpcPath }: Call, frame: Buffer): Promise<Buffer> {
    const headers = { ':method': 'POST', ':path': grpcPath, 'content-type': 'application/grpc', te: 'trailers' };
    return new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      let ending: IncomingHttpHeaders = {};
      const keep = (received: IncomingHttpHeaders): void => void (ending = received);
      this.session
        .request({ ...headers, authorization: `Bearer ${this.key}` })
        .on('response', keep)
        .on('trailers', keep)
        .on('data', (chunk: Buffer) => chunks.push(chunk))
        .on('error', reject)
        .on('end', () => {
          if (ending['grpc-status'] === '0') resolve(Buffer.concat(chunks).subarray(FRAME_HEADER));
          else reject(new Error(`${grpcPath} failed: ${decodeURI(String(ending['grpc-message']))}`));
        })
        .end(frame);
    });
  }

  close(): void {
    this.session.destroy();
  }
}
