import { coverage } from './coverage';
import { earlierDays } from './earlier-days';
import { type Feature, type FeatureGroup, formula, type Requirement } from './group';
import { aircraft } from './groups/aircraft';
import { congestion } from './groups/congestion';
import { history } from './groups/history';
import { network } from './groups/network';
import { schedule } from './groups/schedule';
import { weather } from './groups/weather';
import { LEG_NUMBERS, LEG_TEXTS } from './legs';
import { operations } from './operations';
import { ownStatus } from './own-status';
import type { FeatureInfo, FeatureSettings, FeatureSpec } from './settings';
import { type Plan, planOf } from './timelines/plan';

export const GROUPS: readonly FeatureGroup[] = [schedule, history, weather, congestion, aircraft, network];

export interface Entry {
  readonly info: FeatureInfo;
  readonly sql: string | undefined;
  readonly optional: boolean;
  readonly requires: readonly Requirement[];
}

function entryOf(group: FeatureGroup, { sql, optional = false, requires = [], ...rest }: Feature): Entry {
  const usual = { kind: 'number', unit: '', hindsight: false, reading: false, minTrainingDays: 0 } as const;
  return { info: { ...usual, group: group.name, needs: group.needs, ...rest }, sql, optional, requires };
}

/** Every feature that exists under some settings. */
export function catalogue(settings: FeatureSettings, groups = GROUPS): Entry[] {
  return groups.flatMap((group) => group.features(settings).map((feature) => entryOf(group, feature)));
}

/** The name under which a plan gives a feature's final value. */
export const outputOf = (name: string): string => `${name}_value`;

/** What a plan reads of each flight: its leg's values, T, and `flight_day`, which is `day` with the type of a date. */
export const INPUTS = [...LEG_TEXTS, ...LEG_NUMBERS, 't', 'flight_day'] as const;

const KNOWLEDGE = formula(
  'knowledge',
  'CASE WHEN live = 1 THEN 2 WHEN coalesce(origin_report_age, dest_report_age) IS NOT NULL THEN 1 ELSE 0 END',
);

export interface FeaturePlan {
  readonly plan: Plan;
  readonly features: readonly FeatureInfo[];
}

/** The work behind a spec. Its outputs are `knowledge`, `outputOf` each feature, and any `extras`. */
export function planFeatures(
  { settings, names }: FeatureSpec,
  extras: readonly string[] = [],
  groups = GROUPS,
): FeaturePlan {
  const entries = catalogue(settings, groups);
  const features = names.map((name) => {
    const entry = entries.find(({ info }) => info.name === name);
    if (!entry) throw new Error(`There is no feature called ${name}.`);
    return entry.info;
  });
  const definitions = [
    ...operations(settings),
    ...coverage(settings),
    ...ownStatus,
    ...earlierDays(settings),
    KNOWLEDGE,
    ...groups.flatMap((group) => group.definitions(settings)),
    ...entries.flatMap(({ info, sql }) => (sql ? formula(info.name, sql) : [])),
    ...features.map(({ name, needs }) =>
      formula(outputOf(name), needs === 'live' ? `CASE WHEN live = 1 THEN ${name} END` : name),
    ),
  ];
  return { features, plan: planOf(INPUTS, definitions, ['knowledge', ...names.map(outputOf), ...extras]) };
}
