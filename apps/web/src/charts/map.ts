import { dot, geo, link, plot, text } from '@observablehq/plot';
import { feature } from 'topojson-client';
import atlas from 'us-atlas/states-10m.json';
import type { NetworkMap } from '@tarmac/reports/display';
import { axisFormatter, legend, REFERENCE_COLOUR } from './style';

type Airport = NetworkMap['airports'][number];

const LATE_BANDS = [
  { below: 0.1, name: 'Under 10% late', colour: 'var(--series-2)' },
  { below: 0.2, name: '10% to 20%', colour: 'var(--series-5)' },
  { below: 0.3, name: '20% to 30%', colour: 'var(--series-1)' },
  { below: Infinity, name: '30% or more', colour: 'var(--series-4)' },
];

function colourOf({ lateShare }: Airport): string {
  return LATE_BANDS.find(({ below }) => lateShare !== null && lateShare < below)?.colour ?? REFERENCE_COLOUR;
}

function describe({ airport, flights, lateShare }: Airport): string {
  const late = lateShare === null ? '' : `\n${axisFormatter({ label: '', format: 'percent' })(lateShare)} late`;
  return `${airport}\n${flights.toLocaleString('en-US')} flights${late}`;
}

/** The busiest airports that lie far enough apart for their names to be read. */
function airportsToLabel(airports: readonly Airport[], degrees: number): Airport[] {
  const chosen: Airport[] = [];
  for (const airport of airports.toSorted((a, b) => b.flights - a.flights).slice(0, 30)) {
    const apart = (other: Airport): boolean =>
      Math.hypot(other.latitude - airport.latitude, other.longitude - airport.longitude) > degrees;
    if (chosen.every(apart)) chosen.push(airport);
  }
  return chosen;
}

export function drawMap({ airports, routes }: NetworkMap, width: number): Element[] {
  const topology = atlas as unknown as Parameters<typeof feature>[0];
  const byCode = new Map(airports.map((airport) => [airport.airport, airport]));
  const busiest = Math.max(...routes.map(({ flights }) => flights));
  const lines = routes.flatMap(({ origin, dest, flights }) => {
    const [from, to] = [byCode.get(origin), byCode.get(dest)];
    if (!from || !to) return [];
    return [{ x1: from.longitude, y1: from.latitude, x2: to.longitude, y2: to.latitude, weight: flights / busiest }];
  });
  const place = { x: 'longitude', y: 'latitude' };
  const ends = { x1: 'x1', y1: 'y1', x2: 'x2', y2: 'y2' };
  const drawing = plot({
    width,
    height: width * 0.61,
    projection: 'albers-usa',
    r: { range: [1, width / 70] },
    color: { type: 'identity' },
    marks: [
      geo(feature(topology, topology.objects['states']!), { fill: 'var(--sunken)', stroke: 'var(--line)' }),
      link(lines, {
        ...ends,
        curve: 'linear',
        stroke: 'var(--series-0)',
        strokeOpacity: 0.25,
        strokeWidth: ({ weight }: { weight: number }) => 0.3 + 2 * weight,
      }),
      dot(airports, { ...place, r: 'flights', fill: colourOf, stroke: 'var(--surface)', title: describe, tip: true }),
      text(airportsToLabel(airports, 2600 / width), {
        ...place,
        text: 'airport',
        dy: -width / 70 - 5,
        fontWeight: 600,
        fill: 'currentColor',
        stroke: 'var(--surface)',
      }),
    ],
  });
  return [legend(LATE_BANDS), drawing];
}
