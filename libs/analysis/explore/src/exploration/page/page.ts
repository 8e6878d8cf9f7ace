import { chartCard, type Content, figures, grid, html, notice, renderPage, type Section } from '@tarmac/reports';
import { count, counted, decimal, percent } from '@tarmac/reports/display';
import type { Exploration, Network } from '../exploration';
import { correlationSection, profileSection } from './columns';
import { topSection, whenSection, whereSection } from './delays';
import { barsCard } from './groups';

const WEATHER_NAMES: Readonly<Record<string, readonly [name: string, unit: string]>> = {
  visibility_mi: ['Visibility', 'In miles.'],
  ceiling_ft: ['Ceiling', 'In feet, where there is one.'],
  wind_kt: ['Wind', 'In knots.'],
  gust_kt: ['Gusts', 'In knots, where any were reported.'],
  precip_mm: ['Precipitation', 'In millimetres within the hour.'],
  temp_c: ['Temperature', 'In °C.'],
  conditions: ['Conditions', 'The most severe in the report.'],
};

function mapCard({ airports, routes }: Network): Content {
  const hint = `Airports by their flights, in and out, and the ${counted(routes.length, 'busiest link')}. Territories are not drawn.`;
  const points = airports.map(({ late_share, ...airport }) => ({ ...airport, lateShare: late_share }));
  return airports.length > 0 && chartCard('The network', hint, { kind: 'map', airports: points, routes });
}

function overviewSection({ overview: all, notes, network }: Exploration): Section {
  const list = [
    { label: 'Flights', value: count(all.flights), note: counted(all.carriers, 'carrier') },
    { label: 'Late', value: percent(all.late_share), note: `mean delay ${decimal(all.mean_delay_min, 1)} min` },
    { label: 'Cancelled', value: percent(all.cancelled / all.flights), note: `and ${count(all.diverted)} diverted` },
    { label: 'Airports', value: count(all.airports), note: counted(all.routes, 'route') },
    { label: 'Weather reports', value: count(all.weather_reports), note: counted(all.stations, 'station') },
  ];
  return { title: 'Overview', body: [figures(list), notice('note', 'Not in this data', notes), mapCard(network)] };
}

function weatherSection({ delay_by_weather: byWeather, profile }: Exploration): Section | false {
  const cards = Object.entries(WEATHER_NAMES).map(([column, [name, unit]]) => {
    const bins = profile.weather.find((one) => one.column === column)?.histogram ?? [];
    const delays = barsCard(name, unit, byWeather[column] ?? []);
    const spread =
      bins.length > 0 && chartCard(`${name} in all reports`, unit, { kind: 'histogram', x: { label: name }, bins });
    return (delays || spread) && grid(delays, spread);
  });
  const introduction = html`<p>Late flights by the origin's latest report before the scheduled departure.</p>`;
  return cards.some(Boolean) && { title: 'Weather', body: [introduction, cards] };
}

/** Says what the figures are of, in a sentence or two. */
export function describeScope({ scope, event, overview }: Exploration): string {
  const flights = `${scope.sample ? 'A sample of ' : ''}${counted(overview.flights, 'flight')}`;
  return `${flights} from ${overview.from} to ${overview.to}. Late means ${scope.threshold_min} minutes or more at ${event}.`;
}

export function renderExploration(exploration: Exploration): string {
  const sections = [
    overviewSection,
    whenSection,
    whereSection,
    topSection,
    weatherSection,
    correlationSection,
    profileSection,
  ];
  return renderPage({
    kind: 'Exploration',
    title: 'Flights and their delays',
    summary: describeScope(exploration),
    hasMap: true,
    sections: sections.map((section) => section(exploration)),
  });
}
