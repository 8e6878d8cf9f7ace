import { Module } from '@nestjs/common';
import { DiscoveryModule } from '@nestjs/core';
import { Access } from './access';
import { Dispatcher } from './dispatcher';
import { Endpoints } from './endpoints';
import { GrpcServer } from './grpc-server';
import { Relay } from './relay';
import { RestRoutes } from './rest-routes';

/** Serves every provider that is marked with `@Serves`, over gRPC and REST. */
@Module({ imports: [DiscoveryModule], providers: [Access, Dispatcher, Endpoints, GrpcServer, Relay, RestRoutes] })
export class ApiModule {}
