import type {
  IngestService,
  ModelService,
  MonitoringService,
  PredictionService,
  RunService,
  UploadService,
  WatchService,
} from '@tarmac/contracts';
import { type Client, clientOf, RestConnection } from '@tarmac/contracts/client';
import { TarmacError } from '@tarmac/core';
import type { CommandContext } from '../backend';

/** The services of a running `tarmac serve`. */
export interface Gateway extends CommandContext {
  readonly url: string;
  readonly uploads: Client<UploadService>;
  readonly runs: Client<RunService>;
  readonly ingests: Client<IngestService>;
  readonly models: Client<ModelService>;
  readonly monitoring: Client<MonitoringService>;
  readonly predictions: Client<PredictionService>;
  readonly watches: Client<WatchService>;
}

export function gatewayAt(address: string, command: CommandContext): Gateway {
  const parsed = URL.canParse(address) ? new URL(address) : undefined;
  if (!parsed || !/^https?:$/.test(parsed.protocol) || parsed.href !== parsed.origin + parsed.pathname) {
    throw new TarmacError('invalid_usage', "--gateway must be the address of the gateway's HTTP port.", {
      fix: 'Write it as http://localhost:8080, and put the key in TARMAC_API_KEY.',
    });
  }
  const url = parsed.href.replace(/\/+$/, '');
  const connection = new RestConnection(url, { key: process.env['TARMAC_API_KEY']?.trim() });
  return {
    ...command,
    url,
    uploads: clientOf(connection, 'UploadService'),
    runs: clientOf(connection, 'RunService'),
    ingests: clientOf(connection, 'IngestService'),
    models: clientOf(connection, 'ModelService'),
    monitoring: clientOf(connection, 'MonitoringService'),
    predictions: clientOf(connection, 'PredictionService'),
    watches: clientOf(connection, 'WatchService'),
  };
}
