import type { ModelMonitoring, Monitoring, Tally } from '@tarmac/contracts';
import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { KNOWLEDGE_LEVELS } from '@tarmac/features';
import { calibrationBins, classificationMetrics, mean } from '@tarmac/learning';
import { findModel, labelSql, type ModelManifest } from '@tarmac/models';
import type { Sources } from '../sources';
import { ANSWER_KEY, defineAnswers } from './answers';
import { driftByDay } from './drift';

/** Answers, and for those that have an outcome, the probability again and the label. */
interface Rows {
  readonly all: Float32Array;
  readonly probabilities: Float32Array;
  readonly labels: Float32Array;
}

async function rowsWhere(session: Session, condition: string): Promise<Rows> {
  const { rows } = await session.one<{ rows: number }>(`SELECT count(*) AS rows FROM joined WHERE ${condition}`);
  const [all, labels] = [new Float32Array(rows), new Float32Array(rows)];
  let at = 0;
  for await (const [probability, label] of session.chunks(
    `SELECT probability, label FROM joined WHERE ${condition}`,
    'FLOAT',
  )) {
    all.set(probability!, at);
    labels.set(label!, at);
    at += label!.length;
  }
  const known = (_: number, row: number): boolean => !Number.isNaN(labels[row]);
  return { all, probabilities: all.filter(known), labels: labels.filter(known) };
}

function tallyOf(key: string, { all, probabilities, labels }: Rows): Tally {
  const counts = { key, answers: all.length, mean_probability: mean(all), with_outcome: labels.length };
  if (labels.length === 0) return counts;
  const { roc_auc, brier, ece } = classificationMetrics(labels, probabilities, 0.5);
  const scores = { roc_auc: roc_auc ?? undefined, brier: brier ?? undefined, ece: ece ?? undefined };
  return { ...counts, predicted: mean(probabilities), observed: mean(labels), ...scores };
}

/** Defines `joined`: a model's answers with their labels. Gives how many it left out for lying in the training days. */
async function joinOutcomes(session: Session, { model_id, recipe, days }: ModelManifest): Promise<number> {
  const ranges = [days.train, days.validation].flatMap((range) =>
    range ? [`flight_date BETWEEN ${range.map((day) => duckDbDialect.text(day)).join(' AND ')}`] : [],
  );
  const own = `SELECT *, ${ranges.join(' OR ')} AS learnt FROM answers WHERE model_id = ${duckDbDialect.text(model_id)}`;
  const label = labelSql(recipe.target, duckDbDialect);
  const sql = `
    SELECT flight_date, knowledge, probability, label FROM (${own})
    LEFT JOIN (SELECT ${ANSWER_KEY}, max(${label}) AS label FROM flights SEMI JOIN answers USING (${ANSWER_KEY}) GROUP BY ALL) USING (${ANSWER_KEY})
    WHERE NOT learnt ORDER BY flight_date`;
  await session.define({ name: 'joined', sql });
  return (await session.one<{ rows: number }>(`SELECT count(*) AS rows FROM (${own}) WHERE learnt`)).rows;
}

async function talliesByDay(session: Session): Promise<Tally[]> {
  const dates = await session.all<{ flight_date: string }>('SELECT DISTINCT flight_date FROM joined ORDER BY 1');
  const days: Rows[] = [];
  for (const { flight_date } of dates)
    days.push(await rowsWhere(session, `flight_date = ${duckDbDialect.text(flight_date)}`));
  const drifts = driftByDay(days.map(({ all }) => all));
  return days.map((rows, at) => ({ ...tallyOf(dates[at]!.flight_date, rows), drift: drifts[at] }));
}

async function talliesByKnowledge(session: Session): Promise<Tally[]> {
  const tallies = [];
  for (const knowledge of KNOWLEDGE_LEVELS) {
    const rows = await rowsWhere(session, `knowledge = '${knowledge}'`);
    if (rows.all.length > 0) tallies.push(tallyOf(knowledge, rows));
  }
  return tallies;
}

async function monitorModel(session: Session, manifest: ModelManifest): Promise<ModelMonitoring> {
  const inTrainingDays = await joinOutcomes(session, manifest);
  const rows = await rowsWhere(session, 'true');
  return {
    model_id: manifest.model_id,
    recipe: manifest.recipe.name,
    test_metrics: manifest.metrics.test,
    in_training_days: inTrainingDays,
    overall: rows.all.length > 0 ? tallyOf('all', rows) : undefined,
    calibration: calibrationBins(rows.labels, rows.probabilities),
    by_knowledge: await talliesByKnowledge(session),
    by_day: await talliesByDay(session),
  };
}

async function monitorAll(session: Session, sources: Sources): Promise<ModelMonitoring[]> {
  if (!(await defineAnswers(session, sources.lake))) return [];
  const dates = await session.one<{ from: string; to: string }>(
    'SELECT min(flight_date) AS "from", max(flight_date) AS "to" FROM answers',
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
export async function monitor(sources: Sources): Promise<Monitoring> {
  const models = await sources.duckdb.session(sources.signal, (session) => monitorAll(session, sources));
  return { models };
}
