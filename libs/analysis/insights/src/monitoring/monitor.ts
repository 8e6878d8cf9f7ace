import type { ModelMonitoring, Monitoring, Tally } from '@tarmac/contracts';
import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { KNOWLEDGE_LEVELS } from '@tarmac/features';
import { calibrationBins, classificationMetrics, mean, regressionMetrics } from '@tarmac/learning';
import { findModel, type ModelManifest } from '@tarmac/models';
import type { Sources } from '../sources';
import { defineAnswers } from './answers';
import { driftByDay } from './drift';
import { outcomeOf, type Unit, unitOf } from './measures';
import { countInTrainingDays, joinConnections, joinFlights } from './outcomes';
import { readLog } from './read-log';

/** A fault of this week would hardly move a figure of 120 days. */
const RECENT_DATES = `flight_date IN (SELECT DISTINCT flight_date FROM joined WHERE label IS NOT NULL ORDER BY 1 DESC LIMIT 7)`;

/** Answers, and for those that have an outcome, the answer again and the label. */
interface Rows {
  readonly all: Float32Array;
  readonly values: Float32Array;
  readonly labels: Float32Array;
}

async function rowsWhere(session: Session, condition: string): Promise<Rows> {
  const { rows } = await session.one<{ rows: number }>(`SELECT count(*) AS rows FROM joined WHERE ${condition}`);
  const [all, labels] = [new Float32Array(rows), new Float32Array(rows)];
  let at = 0;
  for await (const [value, label] of session.chunks(`SELECT value, label FROM joined WHERE ${condition}`, 'FLOAT')) {
    all.set(value!, at);
    labels.set(label!, at);
    at += label!.length;
  }
  const known = (_: number, row: number): boolean => !Number.isNaN(labels[row]);
  return { all, values: all.filter(known), labels: labels.filter(known) };
}

function scoresOf({ values, labels }: Rows, unit: Unit): Partial<Tally> {
  if (unit !== 'probability') {
    const { mae, rmse } = regressionMetrics(labels, values);
    return { mae: mae ?? undefined, rmse: rmse ?? undefined };
  }
  const { roc_auc, brier, ece } = classificationMetrics(labels, values, 0.5);
  return { roc_auc: roc_auc ?? undefined, brier: brier ?? undefined, ece: ece ?? undefined };
}

function tallyOf(key: string, rows: Rows, unit: Unit): Tally | undefined {
  const { all, values, labels } = rows;
  if (all.length === 0) return undefined;
  const mean_probability = unit === 'probability' ? mean(all) : 0;
  const counts = { key, answers: all.length, mean_probability, with_outcome: labels.length };
  if (labels.length === 0) return counts;
  return { ...counts, predicted: mean(values), observed: mean(labels), ...scoresOf(rows, unit) };
}

async function talliesByDay(session: Session, unit: Unit): Promise<Tally[]> {
  const dates = await session.all<{ flight_date: string }>('SELECT DISTINCT flight_date FROM joined ORDER BY 1');
  const days: Rows[] = [];
  for (const { flight_date } of dates)
    days.push(await rowsWhere(session, `flight_date = ${duckDbDialect.text(flight_date)}`));
  const drifts = driftByDay(
    days.map(({ all }) => all),
    unit,
  );
  return days.map((rows, at) => ({ ...tallyOf(dates[at]!.flight_date, rows, unit)!, drift: drifts[at] }));
}

async function talliesByKnowledge(session: Session, unit: Unit): Promise<Tally[]> {
  const tallies = [];
  for (const knowledge of KNOWLEDGE_LEVELS)
    tallies.push(tallyOf(knowledge, await rowsWhere(session, `knowledge = '${knowledge}'`), unit));
  return tallies.filter((tally) => tally !== undefined);
}

async function connectionTally(session: Session, manifest: ModelManifest): Promise<Tally | undefined> {
  await joinConnections(session, manifest);
  return tallyOf('connections', await rowsWhere(session, 'true'), 'probability');
}

async function monitorModel(session: Session, manifest: ModelManifest): Promise<ModelMonitoring> {
  const { name, target } = manifest.recipe;
  const [unit, connections] = [unitOf(target), await connectionTally(session, manifest)];
  await joinFlights(session, manifest);
  const rows = await rowsWhere(session, 'true');
  return {
    model_id: manifest.model_id,
    recipe: name,
    target: target.kind,
    outcome: outcomeOf(target),
    unit,
    test_metrics: manifest.metrics.test,
    in_training_days: await countInTrainingDays(session, manifest),
    overall: tallyOf('all', rows, unit),
    recent: tallyOf('recent', await rowsWhere(session, RECENT_DATES), unit),
    connections,
    calibration: unit === 'probability' ? calibrationBins(rows.labels, rows.values) : [],
    by_knowledge: await talliesByKnowledge(session, unit),
    by_day: await talliesByDay(session, unit),
  };
}

async function monitorModels(session: Session, sources: Sources): Promise<ModelMonitoring[]> {
  const dates = await session.one<{ from: string; to: string }>(
    'SELECT min(flight_date) AS "from", max(greatest(flight_date, CAST(onward.sched_dep_utc AS DATE))) AS "to" FROM answers',
  );
  await sources.events.attach(session, Date.parse(dates.from), Date.parse(dates.to));
  const ids = await session.all<{ model_id: string }>(
    'SELECT model_id FROM answers GROUP BY 1 ORDER BY max(served_utc) DESC',
  );
  const models: ModelMonitoring[] = [];
  for (const { model_id } of ids) {
    const manifest = await findModel(sources.lake, model_id);
    if (manifest) models.push(await monitorModel(session, manifest));
  }
  return models;
}

/** Sets the answers that were served against what then happened, for every model that is still in the lake. */
export function monitor(sources: Sources): Promise<Monitoring> {
  return sources.duckdb.session(sources.signal, async (session) => {
    const { scan, damaged } = await readLog(session, sources.lake);
    if (scan) await defineAnswers(session, scan);
    return { models: scan ? await monitorModels(session, sources) : [], damaged_files: damaged };
  });
}
