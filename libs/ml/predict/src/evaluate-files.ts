import { TarmacError } from '@tarmac/core';
import type { StageContext } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { FEATURE_ROWS } from '@tarmac/features';
import { concatenate } from '@tarmac/learning';
import { assess, type Assessment, labelColumns, labelSql, type Model, readRawChunks } from '@tarmac/models';
import { scoresOf, specAt } from './answers';
import { type GivenFiles, withGivenFeatures } from './given-flights';

export interface Evaluation extends Assessment {
  readonly model_id: string;
  /** Of the files' flights: all, those with an outcome to score, and those of them that the model learnt from. */
  readonly rows: { readonly flights: number; readonly scored: number; readonly on_training_days: number };
}

function onTrainingDays({ manifest: { days } }: Model): string {
  const spans = [days.train, days.validation].flatMap((span) => (span ? [span.map(duckDbDialect.text)] : []));
  return spans.map(([first, last]) => `flight_date BETWEEN DATE ${first} AND DATE ${last}`).join(' OR ') || 'false';
}

/** Scores the flights in some files as `predictFiles` does, and judges the answers by what became of them. */
export async function evaluateFiles(context: StageContext, model: Model, given: GivenFiles): Promise<Evaluation> {
  const { target } = model.manifest.recipe;
  const label = labelSql(target, duckDbDialect);
  const scored = `${label} IS NOT NULL AND predicted_utc IS NOT NULL`;
  const [labels, scores]: [Float32Array[], Float32Array[]] = [[], []];
  const rows = { flights: 0, scored: 0, on_training_days: 0 };
  await withGivenFeatures(context, specAt(model, given.lead), given, async (session, advance) => {
    const counts = await session.one<typeof rows>(`
      SELECT count(*) AS flights, count(*) FILTER (${scored}) AS scored,
        count(*) FILTER (${scored} AND (${onTrainingDays(model)})) AS on_training_days FROM ${FEATURE_ROWS}`);
    for (const name of ['flights', 'scored', 'on_training_days'] as const) rows[name] += counts[name];
    const from = `${FEATURE_ROWS} WHERE ${scored}`;
    labels.push(...(await session.columns(`SELECT ${label} FROM ${from}`, 'FLOAT')));
    for await (const chunk of readRawChunks(session, model, from)) scores.push(scoresOf(model, chunk));
    advance(counts.flights);
  });
  if (rows.scored === 0) {
    throw new TarmacError(
      'invalid_input',
      `None of the ${rows.flights} flights has an outcome to judge the model by.`,
      {
        fix: `Give files with ${labelColumns(target).join(' and ') || 'outcomes'}, or use \`tarmac predict\`.`,
      },
    );
  }
  if (rows.on_training_days) {
    const message = `${rows.on_training_days} of the ${rows.scored} flights are of days that the model learnt from, so these scores flatter it.`;
    context.report({ kind: 'warning', message });
  }
  return {
    model_id: model.id,
    rows,
    ...assess(model.manifest, concatenate(labels), concatenate(scores)),
  };
}
