// The peer of the serving benchmark: grpc-js and the same messages, with no key, no metrics and nothing to do.
import { Server, ServerCredentials, type UntypedHandleCall } from '@grpc/grpc-js';
import { callNamed } from './serving/caller';

const { grpcPath, request, response } = callNamed('predict');
const server = new Server({ 'grpc.enable_channelz': 0 });
const handler = (_call: unknown, done: (error: null, answer: object) => void): void => done(null, {});

server.register(grpcPath, handler as UntypedHandleCall, response.encode, request.decode, 'unary');
server.bindAsync('127.0.0.1:0', ServerCredentials.createInsecure(), (_error, port) =>
  console.log(JSON.stringify({ grpc: `127.0.0.1:${port}` })),
);
