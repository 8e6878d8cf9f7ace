import type { FeatureSpec } from '@tarmac/features';

const HOUR = 60;
const DAY = 24 * HOUR;

/** The leads, in minutes, at which a forecast's scores are reported. */
export const LEADS = [0, 30, 60, 120, 240, 480, DAY, 3 * DAY, 7 * DAY];

/** Those that it learns from. They lie close where most changes, so that the trees step nowhere by much. */
const TRAINING_LEADS = [
  ...[0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140, 155, 170, 190, 210, 240, 280, 330, 400],
  ...[8 * HOUR, 11 * HOUR, 16 * HOUR, DAY, 36 * HOUR, 3 * DAY, 5 * DAY, 7 * DAY],
];

/** The one of LEADS that a lead counts toward. */
export function nearestLead(minutes: number): number {
  const distance = (lead: number): number => Math.abs(Math.log((lead + 15) / (minutes + 15)));
  return LEADS.reduce((best, lead) => (distance(lead) < distance(best) ? lead : best));
}

/** The same features with each flight at some lead: once from complete records, and once with the gaps of real feeds. */
export function atEveryLead(spec: FeatureSpec): [complete: FeatureSpec, gaps: FeatureSpec] {
  const at = (seed: number, gaps: boolean): FeatureSpec => ({
    ...spec,
    settings: { ...spec.settings, moment: { kind: 'spread', leads: TRAINING_LEADS, seed, gaps } },
  });
  return [at(0, false), at(1, true)];
}
