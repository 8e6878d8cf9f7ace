import { TarmacError } from '@tarmac/core';
import { type Lake, VersionedManifest } from '@tarmac/lake';
import type { ModelManifest } from './manifest';
import { readModel, removeModelFiles } from './store';

interface Promotions {
  /** The models that have been promoted, the current one last. */
  readonly promoted: readonly string[];
  /** The models that training has offered, the newest last. */
  readonly trained: readonly string[];
  /** The current one was chosen by hand, so training does not replace it. */
  readonly pinned: boolean;
}

/** Which models answer when none is named. */
export interface ModelAliases {
  /** The model that is served live. It never has hindsight. */
  readonly promoted: string | null;
  /** The model of `predict` and `evaluate`: the pinned one, or else the one trained last. */
  readonly default: string | null;
  readonly pinned: boolean;
}

/** `auto` yields to a pinned model, `always` replaces even that, and `never` changes nothing. */
export type Promotion = 'auto' | 'always' | 'never';

const NO_PROMOTIONS: Promotions = { promoted: [], trained: [], pinned: false };

const promotionsOf = (lake: Lake): VersionedManifest<Promotions> => new VersionedManifest(lake, 'promotions');
const without = (ids: readonly string[], id: string): string[] => ids.filter((each) => each !== id);
const endingIn = (ids: readonly string[], id: string): string[] => [...without(ids, id), id];

function aliasesOf({ promoted, trained, pinned }: Promotions): ModelAliases {
  const current = promoted.at(-1) ?? null;
  return { promoted: current, default: pinned ? current : (trained.at(-1) ?? current), pinned };
}

async function change(lake: Lake, changed: (promotions: Promotions) => Promotions): Promise<ModelAliases> {
  const promotions = await promotionsOf(lake).update((current) => {
    const next = changed(current ?? NO_PROMOTIONS);
    return current && JSON.stringify(next) === JSON.stringify(current) ? current : next;
  });
  return aliasesOf(promotions);
}

export async function readModelAliases(lake: Lake): Promise<ModelAliases> {
  return aliasesOf((await promotionsOf(lake).read()) ?? NO_PROMOTIONS);
}

export async function promotedModelId(lake: Lake): Promise<string | undefined> {
  return (await readModelAliases(lake)).promoted ?? undefined;
}

export function refuseHindsight(what: string): TarmacError {
  return new TarmacError('invalid_usage', `${what} allows hindsight, so it cannot be promoted or served live.`, {
    fix: '`tarmac predict --model` takes such a model for past flights, and `tarmac train --audit` makes an honest one.',
  });
}

/** Offers a model that has just been trained. Only one that predicts lateness honestly is promoted unasked. */
export function offerModel(lake: Lake, manifest: ModelManifest, promotion: Promotion): Promise<ModelAliases> {
  if (promotion === 'never') return readModelAliases(lake);
  const { model_id: id, hindsight, recipe } = manifest;
  return change(lake, ({ promoted, trained, pinned }) => {
    const promotes = !hindsight && (promotion === 'always' || (!pinned && recipe.target.kind === 'late'));
    return { promoted: promotes ? endingIn(promoted, id) : promoted, trained: endingIn(trained, id), pinned };
  });
}

/**
 * Promotes the winner of a comparison that began with the aliases `seen`. If a model has been promoted, rolled back or
 * pinned since, it changes nothing, and gives undefined.
 */
export async function promoteOver(lake: Lake, id: string, seen: ModelAliases): Promise<ModelAliases | undefined> {
  let unchanged = false;
  const aliases = await change(lake, (promotions) => {
    const { promoted, trained, pinned } = promotions;
    unchanged = (promoted.at(-1) ?? null) === seen.promoted && pinned === seen.pinned;
    return unchanged ? { promoted: endingIn(promoted, id), trained: endingIn(trained, id), pinned } : promotions;
  });
  return unchanged ? aliases : undefined;
}

/** Promotes a model by hand, and pins it. */
export async function promoteModel(lake: Lake, idOrPrefix: string): Promise<ModelAliases> {
  const { model_id: id, hindsight } = await readModel(lake, idOrPrefix);
  if (hindsight) throw refuseHindsight(`Model ${id}`);
  return change(lake, (promotions) => ({ ...promotions, promoted: endingIn(promotions.promoted, id), pinned: true }));
}

/** Goes back to the model that was promoted before the current one, and pins it. */
export function rollBackModel(lake: Lake): Promise<ModelAliases> {
  return change(lake, (promotions) => {
    if (promotions.promoted.length > 1)
      return { ...promotions, promoted: promotions.promoted.slice(0, -1), pinned: true };
    throw new TarmacError('not_found', 'No earlier model has been promoted, so there is none to go back to.', {
      fix: 'Choose one with `tarmac models promote ID`.',
    });
  });
}

/** Lets the next model that is trained replace the promoted one. Until then nothing changes. */
export function unpinModel(lake: Lake): Promise<ModelAliases> {
  return change(lake, (promotions) => {
    const current = promotions.promoted.at(-1);
    return promotions.pinned && current
      ? { ...promotions, trained: endingIn(promotions.trained, current), pinned: false }
      : promotions;
  });
}

/** If the model was the promoted one, the one promoted before it takes over. A pinned model needs `force`. */
export async function deleteModel(lake: Lake, idOrPrefix: string, { force = false } = {}): Promise<ModelAliases> {
  const { model_id: id } = await readModel(lake, idOrPrefix);
  const aliases = await change(lake, ({ promoted, trained, pinned }) => {
    const current = promoted.at(-1) === id;
    if (current && pinned && !force) {
      throw new TarmacError('conflict', `Model ${id} was promoted by hand, and is in use.`, {
        fix: 'Promote another first, or add --force.',
      });
    }
    return { promoted: without(promoted, id), trained: without(trained, id), pinned: pinned && !current };
  });
  await removeModelFiles(lake, id);
  return aliases;
}
