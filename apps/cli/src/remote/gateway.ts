import type { ModelService, PredictionService, RunService, UploadService } from '@tarmac/contracts';
import { type Client, clientOf, RestConnection } from '@tarmac/contracts/client';
import { TarmacError } from '@tarmac/core';
import type { Outcome, Watch } from '../shell/perform';

/** What a remote action works with. */
export interface Gateway extends Watch {
  readonly url: string;
  readonly uploads: Client<UploadService>;
  readonly runs: Client<RunService>;
  readonly models: Client<ModelService>;
  readonly predictions: Client<PredictionService>;
}

/** A command's twin that works through a gateway. It takes the same flags and arguments, and prints the same. */
export type RemoteAction = (gateway: Gateway, flags: never, ...args: never[]) => Promise<Outcome | undefined>;

export function gatewayAt(address: string, watch: Watch): Gateway {
  const parsed = URL.canParse(address) ? new URL(address) : undefined;
  if (!parsed || !/^https?:$/.test(parsed.protocol) || parsed.href !== parsed.origin + parsed.pathname) {
    throw new TarmacError('invalid_usage', "--gateway must be the address of the gateway's HTTP port.", {
      fix: 'Write it as http://localhost:8080, and put the key in TARMAC_API_KEY.',
    });
  }
  const url = parsed.href.replace(/\/+$/, '');
  const connection = new RestConnection(url, { key: process.env['TARMAC_API_KEY']?.trim() });
  return {
    ...watch,
    url,
    uploads: clientOf(connection, 'UploadService'),
    runs: clientOf(connection, 'RunService'),
    models: clientOf(connection, 'ModelService'),
    predictions: clientOf(connection, 'PredictionService'),
  };
}

export function notRemote(what: string): TarmacError {
  return new TarmacError('invalid_usage', `${what} cannot work through a gateway.`, {
    fix: "Give --lake the server's folder or s3://bucket/prefix in its place.",
  });
}
