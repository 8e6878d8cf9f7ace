import { DuckDb } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { catalogue, GROUPS, planFeatures } from '../src/catalogue';
import { FEATURE_ROWS, featureRowSteps } from '../src/feature-rows';
import { LocalJoin } from '../src/local-join';
import type { FeatureSettings, Moment } from '../src/settings';
import { loadWorld, type World } from './world';

export function settingsAt(moment: Moment, readings: Partial<FeatureSettings['readings']> = {}): FeatureSettings {
  const usual = { origin: 2, dest: 1, anchor: 'prediction', fillWithDayMean: false } as const;
  return { event: 'arrival', thresholdMin: 15, moment, readings: { ...usual, ...readings } };
}

export const TWO_HOURS = settingsAt({ kind: 'lead', minutes: 120 });

export type Features = Record<string, number | string | null>;

/** Call at the top of a test file. Gives a function from a world to its flights' features, by flight id. */
export function featureComputer() {
  let duckdb: DuckDb;
  beforeAll(async () => void (duckdb = await DuckDb.open()));
  afterAll(() => duckdb.close());

  return (
    world: World,
    { settings = TWO_HOURS, groups = GROUPS, hindsight = false, asSql = false, only = [] as number[] } = {},
  ) =>
    duckdb.session(new AbortController().signal, async (session) => {
      await loadWorld(session, world);
      const names = catalogue(settings, groups).flatMap(({ info }) => (info.hindsight && !hindsight ? [] : info.name));
      const days = world.flights.map(({ day }) => day);
      const request = {
        ...planFeatures({ settings, names }, [], groups),
        moment: settings.moment,
        subjects: only.length ? `(FROM flights WHERE id IN (${only}))` : 'flights',
        span: { first: Math.min(...days) - 9, last: Math.max(...days) + 1 },
        keep: { columns: ['id'] },
      };
      if (asSql) for (const step of featureRowSteps(request, duckDbDialect)) await session.define(step);
      else await (await LocalJoin.load(session, request)).defineRows(session);
      const rows = await session.all<Features>(`SELECT id, knowledge, ${names} FROM ${FEATURE_ROWS}`);
      expect(rows).toHaveLength(only.length || world.flights.length);
      return new Map(rows.map(({ id, ...features }) => [id as number, features]));
    });
}
