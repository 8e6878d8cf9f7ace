import type { CreateWatchRequest, Monitoring, WatchUpdate } from '@tarmac/contracts';
import type { Engine, StageContext } from '@tarmac/engine';
import type { IngestOptions, IngestSummary, UndoSummary } from '@tarmac/ingest';
import type { Comparison, ModelManifest, Promotion, ModelAliases } from '@tarmac/models';
import type { Recipe } from '@tarmac/models/recipes';
import type { ConnectionPrediction, FlightQuery, Prediction, PredictRequest } from '@tarmac/predict';
import type { LogEntry, Run, RunFilter } from '@tarmac/runs';
import type { TrainResult } from '@tarmac/training';

/**
 * What commands work on: a lake in this process (local/), or a gateway (remote/). Both give data, and the command
 * prints it. Each part loads its code when it is asked for, so that a command pays only for what it uses.
 */
export interface Backend {
  pipeline(): Promise<Pipeline>;
  models(): Promise<Models>;
  predictions(): Promise<Predictions>;
  runs(): Promise<Runs>;
  monitoring(): Promise<Monitoring>;
  watches(): Promise<Watches>;
}

/** Ctrl-C, and where progress goes. */
export type CommandContext = Pick<StageContext, 'signal' | 'report'>;

export interface IngestRequest {
  readonly paths: string[];
  readonly options: IngestOptions;
}

export interface TrainRequest {
  readonly recipe: Recipe;
  /** The `--set` flags, for the run's record. The recipe has them applied already. */
  readonly set: readonly string[];
  /** By default DuckDB here, and the server's own choice on a gateway. */
  readonly engine?: Engine['name'];
  readonly audit: boolean;
  readonly promote: Promotion;
  /** Where to write a copy of the model's report. */
  readonly reportFile?: string;
}

export type PipelineResult = TrainResult & { readonly ingest: IngestSummary };

/** Each call but `undo` is recorded as one run. */
export interface Pipeline {
  ingest(request: IngestRequest): Promise<IngestSummary>;
  undo(): Promise<UndoSummary>;
  train(request: TrainRequest): Promise<TrainResult>;
  run(request: IngestRequest & TrainRequest): Promise<PipelineResult>;
}

export interface ModelComparison extends Comparison {
  /** Where a person finds it. */
  readonly report: string;
}

/** An id may be cut short. */
export interface Models {
  list(): Promise<{ readonly manifests: readonly ModelManifest[]; readonly aliases: ModelAliases }>;
  /** With no id, the model that `predict` uses. */
  get(id?: string): Promise<ModelManifest>;
  aliases(): Promise<ModelAliases>;
  /** Where a person finds a model's report: in `file`, to which it is then copied, or else where it is kept. */
  report(manifest: ModelManifest, file?: string): Promise<string>;
  compare(ids: readonly string[], reportFile?: string): Promise<ModelComparison>;
  promote(id: string): Promise<ModelAliases>;
  rollBack(): Promise<ModelAliases>;
  unpin(): Promise<ModelAliases>;
  delete(id: string, options: { readonly force?: boolean }): Promise<ModelAliases>;
}

export interface ConnectionRequest {
  readonly first: FlightQuery;
  readonly second: FlightQuery;
  readonly min_connection_min?: number;
}

export interface FilesRequest extends PredictRequest {
  readonly files: string[];
}

export interface Answered<T> {
  /** What the model predicts, in plain words. */
  readonly question: string;
  readonly answer: T;
}

/** With no model named, a lake answers with its default model, and a gateway with the promoted one. */
export interface Predictions {
  flight(query: FlightQuery, model?: string): Promise<Answered<Prediction>>;
  connection(request: ConnectionRequest, model?: string): Promise<Answered<ConnectionPrediction>>;
  files(request: FilesRequest, model?: string): Promise<void>;
}

export interface Runs {
  /** Newest first. */
  list(filter: RunFilter): Promise<readonly Run[]>;
  get(id: string): Promise<Run>;
  log(id: string): Promise<readonly LogEntry[]>;
  cancel(id: string): Promise<Run>;
}

export interface Watches {
  /** Resolves when the watch has ended. */
  follow(request: CreateWatchRequest, onUpdate: (update: WatchUpdate) => void): Promise<void>;
}
