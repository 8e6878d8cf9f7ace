import type { StartRunRequest } from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import type { IngestOptions } from '@tarmac/ingest';
import type { Lake } from '@tarmac/lake';
import { builtInRecipe, DEFAULT_RECIPE, parseRecipe, type Recipe } from '@tarmac/models/recipes';
import { PROMOTIONS, type RunSettings } from '../steps/settings';
import { Uploads } from '../uploads';

type RunRequest = Partial<Omit<StartRunRequest, 'idempotency_key'>>;

export interface RunOrder {
  readonly kind: string;
  readonly settings: RunSettings;
}

const FOR_READING = ['uploads', 'ingest_options'] as const;
const FOR_TRAINING = ['recipe', 'recipe_yaml', 'set', 'promote', 'audit'] as const;

/** The fields that each kind of run uses. Any other is refused rather than ignored. */
const FIELDS: Readonly<Record<string, readonly (keyof RunRequest)[]>> = {
  ingest: FOR_READING,
  train: FOR_TRAINING,
  run: [...FOR_READING, ...FOR_TRAINING],
  retrain: [...FOR_READING, ...FOR_TRAINING, 'months'],
};

const MOST_FILES = 1000;

function refuse(field: keyof RunRequest, reason: string): never {
  throw new TarmacError('invalid_input', reason, { place: `field ${field}` });
}

function oneOf<T extends string>(field: keyof RunRequest, value: string, allowed: readonly T[]): T {
  return allowed.find((each) => each === value) ?? refuse(field, `it must be one of ${allowed.join(', ')}.`);
}

function checkFields(kind: string, request: RunRequest): void {
  const isGiven = (field: keyof RunRequest): boolean => [request[field] || []].flat().length > 0;
  const unused = FIELDS['retrain']!.find((field) => isGiven(field) && !FIELDS[kind]!.includes(field));
  if (unused) refuse(unused, `a run of the kind ${kind} does not use it.`);
  if ((kind === 'ingest' || kind === 'run') && !isGiven('uploads'))
    refuse('uploads', 'it must name an upload or more.');
  if (isGiven('recipe') && isGiven('recipe_yaml')) refuse('recipe_yaml', 'give it or `recipe`, not both.');
  if (request.months?.some((month) => !/^\d{4}-(0[1-9]|1[0-2])$/.test(month)))
    refuse('months', 'each must be such as 2024-09.');
  for (const field of ['uploads', 'months'] as const) {
    if ((request[field]?.length ?? 0) > MOST_FILES) refuse(field, `it may hold ${MOST_FILES} at most.`);
  }
}

/** A name is never taken for a path. */
function recipeOf({ recipe, recipe_yaml, set }: RunRequest): Recipe {
  return recipe_yaml ? parseRecipe(recipe_yaml, set) : builtInRecipe(recipe || DEFAULT_RECIPE, set);
}

async function ingestOptionsOf({ ingest_options: given }: RunRequest): Promise<IngestOptions | undefined> {
  if (!given) return undefined;
  const { parseIngestOptions } = await import('@tarmac/ingest');
  const unlessEmpty = <T extends object>(map: T): T | undefined => (Object.keys(map).length ? map : undefined);
  return parseIngestOptions({
    dateOrder: given.date_order,
    mapping: unlessEmpty(given.mapping),
    zones: unlessEmpty(given.zones),
    weatherZone: given.weather_zone,
    metarMonth: given.metar_month,
    station: given.station,
    force: given.force,
    replace: given.replace,
    skipUnreadable: given.skip_unreadable,
  });
}

/** Checks a request for a run, so that a mistake is the caller's answer and not a failed run. */
export async function orderOf(
  request: RunRequest,
  lake: Lake,
  defaultEngine: RunSettings['engine'],
): Promise<RunOrder> {
  const { uploads = [], months = [], audit } = request;
  const kind = oneOf('kind', request.kind || (uploads.length ? 'run' : 'train'), Object.keys(FIELDS));
  checkFields(kind, request);
  const promote = oneOf('promote', request.promote || (kind === 'retrain' ? 'if_better' : 'auto'), PROMOTIONS);
  const settings: RunSettings = {
    engine: oneOf('engine', request.engine || defaultEngine, ['duckdb', 'spark'] as const),
    ...(months.length > 0 && { months }),
    ...(uploads.length > 0 && { uploads }),
    ingest_options: await ingestOptionsOf(request),
    ...(kind !== 'ingest' && { recipe: recipeOf(request), promote, audit }),
  };
  for (const id of uploads) await new Uploads(lake).get(id);
  return { kind, settings };
}
