export { BrokenCall, type Client, clientOf, type Connection } from './client';
export { GrpcConnection } from './grpc-connection';
export { RestConnection } from './rest-connection';
