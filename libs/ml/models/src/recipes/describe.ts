import { stringify } from 'yaml';
import { ALGORITHMS } from '@tarmac/learning';
import { flatten, type Settings, withSettings } from './keys';
import { momentOf } from './moment';
import type { Recipe, Target } from './schema';

const CAUSES: Readonly<Record<Target['causes'], string>> = {
  D1: ', through extreme weather or the airspace system alone',
  D2: ', with extreme weather among the causes or as long a delay in the airspace system',
  D3: ', with extreme weather or the airspace system among the causes',
  D4: '',
};

function asked({ kind, event, threshold_min: minutes, causes }: Target): string {
  const verb = event === 'arrival' ? 'arrive' : 'leave';
  return {
    late: `Will the flight ${verb} ${minutes} minutes late or more${CAUSES[causes]}?`,
    minutes: `How many minutes late will the flight ${verb}?`,
    recovery: `Will a flight that left late still arrive less than ${minutes} minutes late?`,
    overrun: `Will the flight take over ${minutes} minutes longer than scheduled?`,
    elapsed_ratio: 'How long will the flight take, as a multiple of its scheduled time?',
    cancelled: 'Will the flight be cancelled?',
  }[kind];
}

/** What a recipe's model answers, and when, in two sentences. */
export function questionOf({ target, lead }: Recipe): string {
  const moment = momentOf(lead);
  if (moment.kind !== 'lead')
    return `${asked(target)} Asked ${moment.kind === 'gate' ? 'as it leaves the gate' : 'at take-off'}.`;
  const { minutes } = moment;
  const ahead = minutes % 60 ? `${minutes} min` : `${minutes / 60} h`;
  return `${asked(target)} Asked ${minutes ? `${ahead} before` : 'at'} the scheduled departure.`;
}

/** A recipe's settings by their dotted keys, less those of the algorithms that it does not use. */
export function settingsOf(recipe: Recipe): Settings {
  const unused = ALGORITHMS.filter((name) => name !== recipe.model.algorithm).map((name) => `model.${name}.`);
  return Object.fromEntries(
    Object.entries(flatten(recipe)).filter(([key]) => !unused.some((prefix) => key.startsWith(prefix))),
  );
}

/** A recipe file that trains the same model. */
export function recipeYaml(recipe: Recipe): string {
  return stringify(withSettings({}, settingsOf(recipe)), { aliasDuplicateObjects: false, lineWidth: 0 });
}
