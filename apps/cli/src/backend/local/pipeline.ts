import type { Engine, StageContext } from '@tarmac/engine';
import { ingest, undoIngest } from '@tarmac/ingest';
import { recordRun } from '@tarmac/runs';
import type { TrainResult } from '@tarmac/training';
import { formatIngestSummary } from '../../text/ingest';
import type { IngestRequest, Pipeline, PipelineResult, TrainRequest } from '../backend';
import { type LocalOptions, withStageContext } from './context';
import { ingestCounts } from './ingest-counts';
import { copyReport } from './report-file';

type Facts = Record<string, unknown>;

interface Job<T> {
  readonly kind: 'ingest' | 'train' | 'run';
  readonly engine?: Engine['name'];
  /** What the run's record keeps of the request, and of the result. */
  readonly settings: Facts;
  readonly summarize: (result: T) => Facts;
  readonly work: (context: StageContext) => Promise<T>;
}

/** Does a job on its engine, and records it as a run. */
function runJob<T>(options: LocalOptions, { engine, work, ...description }: Job<T>): Promise<T> {
  return withStageContext(options, (opened) =>
    recordRun(opened, description, async (context, runId) => {
      if (!engine) return work(context);
      const { withEngine } = await import('@tarmac/spark');
      return withEngine(context, engine, work, { runId });
    }),
  );
}

const ingestSettings = ({ paths, options }: IngestRequest): Facts => ({ paths, ...options });
const trainSettings = ({ recipe, set, engine, audit }: TrainRequest): Facts => ({
  recipe: recipe.name,
  set,
  engine,
  audit,
});
const trainFacts = ({ model_id, rows, metrics }: TrainResult): Facts => ({ model_id, rows, metrics });

async function trainModel(
  context: StageContext,
  { recipe, audit, promote, reportFile }: TrainRequest,
): Promise<TrainResult> {
  const [{ train }, { reportKey }] = await Promise.all([import('@tarmac/training'), import('@tarmac/models')]);
  const result = await train(context, recipe, { audit, promote });
  return { ...result, report: await copyReport(context.lake, reportKey(result.model_id), reportFile) };
}

async function ingestAndTrain(context: StageContext, request: IngestRequest & TrainRequest): Promise<PipelineResult> {
  const summary = await ingest(context, request.paths, request.options);
  try {
    return { ...(await trainModel(context, request)), ingest: summary };
  } catch (error) {
    context.report({ kind: 'note', message: `The files are in the lake.\n${formatIngestSummary(summary)}\n` });
    throw error;
  }
}

export function localPipeline(options: LocalOptions): Pipeline {
  return {
    ingest: (request) =>
      runJob(options, {
        kind: 'ingest',
        settings: ingestSettings(request),
        summarize: ingestCounts,
        work: (context) => ingest(context, request.paths, request.options),
      }),
    undo: () => withStageContext(options, (context) => undoIngest(context)),
    train: (request) =>
      runJob(options, {
        kind: 'train',
        engine: request.engine,
        settings: trainSettings(request),
        summarize: trainFacts,
        work: (context) => trainModel(context, request),
      }),
    run: (request) =>
      runJob<PipelineResult>(options, {
        kind: 'run',
        engine: request.engine,
        settings: { ...ingestSettings(request), ...trainSettings(request) },
        summarize: (result) => ({ ...ingestCounts(result.ingest), ...trainFacts(result) }),
        work: (context) => ingestAndTrain(context, request),
      }),
  };
}
