import { TarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { concatenate } from '@tarmac/learning';
import { assess, type Assessment, labelColumns, labelSql, type Model } from '@tarmac/models';
import type { Prediction } from '../answer/prediction';
import { LivePredictor } from '../live/live-predictor';
import type { GivenFiles } from './given-files';
import { scoreFiles } from './score-files';
import type { ScoredBlock } from './table-scorer';

export interface Evaluation extends Assessment {
  readonly model_id: string;
  /** Of the files' flights: all, those with an outcome to score, and those of them that the model learnt from. */
  readonly rows: { readonly flights: number; readonly scored: number; readonly on_training_days: number };
}

function onTrainingDays({ manifest: { days } }: Model, date: string): boolean {
  return [days.train, days.validation].some((span) => span && date >= span[0] && date <= span[1]);
}

/** A model is judged at a lead, however recent the flights. */
function leadOf({ spec: { settings }, forecaster, id }: Model, minutes: number | undefined): number | undefined {
  if (minutes === undefined) return settings.moment.kind === 'lead' ? settings.moment.minutes : undefined;
  if (forecaster) return minutes;
  throw new TarmacError('invalid_usage', `Model ${id} answers at its own lead alone.`, {
    fix: 'Leave the lead out, or train the recipe `forecast`.',
  });
}

const scoreOf = ({ probability, delay_min, elapsed_ratio }: Prediction): number =>
  (probability ?? delay_min ?? elapsed_ratio)!;

function noOutcomes({ manifest }: Model, flights: number): TarmacError {
  const columns = labelColumns(manifest.recipe.target).join(' and ') || 'outcomes';
  return new TarmacError('invalid_input', `None of the ${flights} flights has an outcome to judge the model by.`, {
    fix: `Give files with ${columns}, or use \`tarmac predict\`.`,
  });
}

/** Scores the flights in some files as `predictFiles` does, and judges the answers by what became of them. */
export async function evaluateFiles(
  context: StageContext,
  model: Model,
  given: Omit<GivenFiles, 'as_of'>,
): Promise<Evaluation> {
  const [labels, scores]: [Float32Array[], Float32Array[]] = [[], []];
  const rows = { flights: 0, scored: 0, on_training_days: 0 };
  function take({ flights, outcomes, values: [label] }: ScoredBlock): void {
    const scored = [...flights.keys()].filter(
      (row) => !Number.isNaN(label![row]) && !(outcomes[row] instanceof TarmacError),
    );
    labels.push(Float32Array.from(scored, (row) => label![row]!));
    scores.push(Float32Array.from(scored, (row) => scoreOf(outcomes[row] as Prediction)));
    rows.flights += flights.length;
    rows.scored += scored.length;
    rows.on_training_days += scored.filter((row) => onTrainingDays(model, flights[row]!.date)).length;
  }
  const values = [labelSql(model.manifest.recipe.target, duckDbDialect)];
  const request = { ...given, lead_min: leadOf(model, given.lead_min), values, recorded: true, blind: true, take };
  await scoreFiles(context, model, await LivePredictor.open(context, model), request);
  if (rows.scored === 0) throw noOutcomes(model, rows.flights);
  if (rows.on_training_days) {
    const message = `${rows.on_training_days} of the ${rows.scored} flights are of days that the model learnt from, so these scores flatter it.`;
    context.report({ kind: 'warning', message });
  }
  return { model_id: model.id, rows, ...assess(model.manifest, concatenate(labels), concatenate(scores)) };
}
