import type { Session, StageContext } from '@tarmac/engine';
import type { Catalog } from '@tarmac/engine/tables';
import { correlationsOf } from './correlations';
import { causesOf, delaysByDimension, overviewOf, rankingsOf } from './delays';
import type { Exploration, Scope } from './exploration';
import { networkOf } from './network';
import { profileTable } from './profile';
import { defineViews } from './views';
import { defineDepartures, delaysByWeather } from './weather';

export type Context = Omit<StageContext, 'engine'>;

type Statistics = Omit<Exploration, 'notes'>;

function notesOf({ event, overview, delay_by, causes, delay_by_weather }: Statistics): string[] {
  const hasWeather = overview.weather_reports > 0;
  return [
    overview.late_share === null && 'The flights have no delays, so only their counts are shown.',
    event === 'departure' && 'The flights have no arrival delays, so departure delays are shown.',
    delay_by.carrier.length === 0 && 'The flights have no carriers.',
    delay_by.distance.length === 0 && 'The flights have no distances.',
    causes.length === 0 && 'The flights have no causes of delay.',
    !hasWeather && 'The lake has no weather for these dates.',
    hasWeather &&
      Object.keys(delay_by_weather).length === 0 &&
      'Too few departures have a weather report to set delay against weather.',
  ].filter((note) => note !== false);
}

async function computeStatistics(
  { lake, report }: Context,
  session: Session,
  catalog: Catalog,
  scope: Scope,
): Promise<Statistics> {
  const step = (message: string): void => report({ kind: 'progress', message });
  const event = await defineViews(session, lake, catalog, scope);
  step('Profiling the columns');
  const profile = {
    flights: await profileTable(session, 'flights'),
    weather: await profileTable(session, 'weather'),
    airports: await profileTable(session, 'airports'),
  };
  step('Summing up the delays');
  const overview = await overviewOf(session);
  const delay_by = await delaysByDimension(session);
  const top = await rankingsOf(session, delay_by, overview);
  const causes = await causesOf(session);
  const network = await networkOf(session);
  step('Setting delays against the weather');
  await defineDepartures(session);
  const delay_by_weather = await delaysByWeather(session);
  const correlations = await correlationsOf(session, overview.flights);
  return { scope, event, overview, profile, correlations, delay_by, causes, top, delay_by_weather, network };
}

export async function explore(context: Context, catalog: Catalog, scope: Scope): Promise<Exploration> {
  const findings = await context.duckdb.session(context.signal, (session) =>
    computeStatistics(context, session, catalog, scope),
  );
  return { notes: notesOf(findings), ...findings };
}
