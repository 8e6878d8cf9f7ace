import type * as contract from '@tarmac/contracts';
import type { Client } from '@tarmac/contracts/client';
import { linesOf, postFile, request } from './http';

interface Route {
  readonly method: string;
  readonly path: string;
  /** The field that a page of HTML stands for. */
  readonly page?: string;
  readonly responseStream?: boolean;
}

interface Services {
  IngestService: contract.IngestService;
  InsightService: contract.InsightService;
  ModelService: contract.ModelService;
  MonitoringService: contract.MonitoringService;
  /** A browser cannot stream a request. */
  PredictionService: Omit<contract.PredictionService, 'predictStream'>;
  RunService: contract.RunService;
  UploadService: contract.UploadService;
}

/** build.js fills this in from the .proto files, from which the types come too. */
declare const ROUTES: { readonly [Name in keyof Services]: Readonly<Record<keyof Services[Name], Route>> };

type Fields = Readonly<Record<string, unknown>>;
type Options = { readonly signal?: AbortSignal };

/** The path is relative, so the app works below any prefix that a proxy gives it. */
function fillPath({ path }: Route, fields: Fields): { path: string; rest: Fields } {
  return {
    path: path.slice(1).replace(/{(\w+)}/g, (_, name: string) => encodeURIComponent(String(fields[name]))),
    rest: Object.fromEntries(Object.entries(fields).filter(([name]) => !path.includes(`{${name}}`))),
  };
}

function withQuery(path: string, fields: Fields): string {
  const pairs = Object.entries(fields).flatMap(([name, value]) =>
    [value ?? []].flat().map((item) => [name, String(item)]),
  );
  return pairs.length ? `${path}?${new URLSearchParams(pairs)}` : path;
}

function send(route: Route, fields: Fields, { signal }: Options = {}): Promise<Response> {
  const { method } = route;
  const { path, rest } = fillPath(route, fields);
  if (method === 'POST') return request(path, { method, signal, body: JSON.stringify(rest) });
  return request(withQuery(path, rest), { method, signal });
}

async function unary(route: Route, fields: Fields, options?: Options): Promise<unknown> {
  const response = await send(route, fields, options);
  return route.page ? { [route.page]: await response.text() } : response.json();
}

async function* stream(route: Route, fields: Fields, options?: Options): AsyncIterable<unknown> {
  for await (const line of linesOf(await send(route, fields, options))) yield JSON.parse(line);
}

/** The gateway encodes every answer from the contract, so here the wire's JSON takes the contract's types. */
function clientOf<Name extends keyof Services>(service: Name): Client<Services[Name]> {
  const methods = Object.entries<Route>(ROUTES[service]).map(([name, route]) => [
    name,
    (fields: Fields, options?: Options) => (route.responseStream ? stream : unary)(route, fields, options),
  ]);
  return Object.fromEntries(methods) as Client<Services[Name]>;
}

/** The gateway's calls. They fail with a CallError. */
export const api = {
  ingests: clientOf('IngestService'),
  insights: clientOf('InsightService'),
  models: clientOf('ModelService'),
  monitoring: clientOf('MonitoringService'),
  predictions: clientOf('PredictionService'),
  runs: clientOf('RunService'),
};

/** `createUpload`, with the file as the request's body. */
export async function createUpload(file: File, onProgress: (bytes: number) => void): Promise<contract.Upload> {
  const { path, rest } = fillPath(ROUTES.UploadService.createUpload, { name: file.name });
  return JSON.parse(await postFile(withQuery(path, rest), file, onProgress)) as contract.Upload;
}
