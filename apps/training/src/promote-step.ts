import type { StageContext } from '@tarmac/engine';
import { readCatalog } from '@tarmac/engine/tables';
import { dateOf, dayOf } from '@tarmac/features';
import { hashOf } from '@tarmac/lake';
import { meritOf } from '@tarmac/learning';
import { type ModelAliases, type ModelManifest, promoteOver, readModel, readModelAliases } from '@tarmac/models';
import { mainMetricOf } from '@tarmac/models/recipes';
import type { Step } from '@tarmac/runs';
import { scoreDays } from './score-days';

interface Verdict {
  readonly promoted: boolean;
  readonly reason: string;
}

/** The challenger's test days that neither model has learnt from. */
function fairDays(challenger: ModelManifest, champion: ModelManifest): [string, string] | undefined {
  if (!challenger.days.test) return undefined;
  const [first, last] = challenger.days.test;
  const learnt = [challenger, champion].flatMap(({ days }) =>
    [days.train?.[1] ?? [], days.validation?.[1] ?? []].flat(),
  );
  const start = dateOf(Math.max(dayOf(first), ...learnt.map((date) => dayOf(date) + 1)));
  return start <= last ? [start, last] : undefined;
}

async function contest(context: StageContext, challenger: ModelManifest, champion: ModelManifest): Promise<Verdict> {
  const questions = [challenger, champion].map(({ recipe }) => hashOf([recipe.target, recipe.lead]));
  if (questions[0] !== questions[1])
    return { promoted: false, reason: `Model ${champion.model_id} answers another question.` };
  const days = fairDays(challenger, champion);
  if (!days) return { promoted: false, reason: `No test day is new to both it and model ${champion.model_id}.` };
  const [catalog, metric] = [await readCatalog(context.lake), mainMetricOf(challenger.recipe)];
  const ours = await scoreDays(context, challenger.model_id, catalog, days);
  const theirs = await scoreDays(context, champion.model_id, catalog, days);
  const [mine, rival] = [ours, theirs].map(({ metrics }) => metrics[metric]);
  return {
    promoted: meritOf(metric, mine) > meritOf(metric, rival),
    reason:
      `On the ${ours.rows} flights of ${days.join(' to ')}, its ${metric} is ${mine?.toFixed(4)}, ` +
      `and that of model ${champion.model_id} is ${rival?.toFixed(4)}.`,
  };
}

async function judge(
  context: StageContext,
  challenger: ModelManifest,
  { promoted, pinned }: ModelAliases,
): Promise<Verdict> {
  if (promoted === challenger.model_id) return { promoted: true, reason: 'It was the promoted model already.' };
  if (challenger.hindsight) return { promoted: false, reason: 'It has hindsight.' };
  if (pinned) return { promoted: false, reason: `Model ${promoted} is pinned.` };
  if (!promoted) return { promoted: true, reason: 'There was no promoted model.' };
  return contest(context, challenger, await readModel(context.lake, promoted));
}

/** Scoring takes minutes. If the promoted model or its pin changes meanwhile, the verdict is void. */
async function decide(
  context: StageContext,
  challenger: ModelManifest,
): Promise<{ promotion: Verdict; standing: ModelAliases }> {
  const { lake, signal } = context;
  const seen = await readModelAliases(lake);
  const promotion = await judge(context, challenger, seen);
  signal.throwIfAborted();
  const standing = await (promotion.promoted ? promoteOver(lake, challenger.model_id, seen) : readModelAliases(lake));
  return standing ? { promotion, standing } : decide(context, challenger);
}

/** Promotes the new model only if it beats the promoted one on the same days. */
export const promoteStep: Step<string> = async (context, { input: id }) => {
  const { promotion, standing } = await decide(context, await readModel(context.lake, id));
  context.report({
    kind: 'note',
    message: `Model ${id} is ${promotion.promoted ? '' : 'not '}promoted. ${promotion.reason}`,
  });
  return { result: { promotion, standing } };
};
