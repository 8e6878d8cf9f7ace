import { dot, line, plot, pointer, type ScaleOptions, tip } from '@observablehq/plot';
import type { LineChart } from '@tarmac/reports/display';
import { axisFormatter, frameOf, legend, REFERENCE_COLOUR, scaleOf, seriesColour } from './style';

/** With more points than this, dots would hide the line. */
const MAX_DOTS = 32;

const DAY_MS = 86_400_000;

/** Left alone, a scale of a few days would be marked in hours. */
function dayTicks(instants: readonly number[], width: number): ScaleOptions {
  const days = (Math.max(...instants) - Math.min(...instants)) / DAY_MS;
  return days <= width / 40 ? { ticks: 'day', tickFormat: '%-d\n%b' } : {};
}

export function drawLines(chart: LineChart, width: number): Element[] {
  const series = chart.series.map(({ name, reference, points }, at) => ({
    name,
    reference,
    colour: reference ? REFERENCE_COLOUR : seriesColour(at),
    points: points.map(([x, y]) => ({ name, x: typeof x === 'string' ? new Date(x) : x, y })),
  }));
  const position = { x: 'x', y: 'y' };
  const marks = series.map(({ reference, colour, points }) => [
    line(points, { ...position, stroke: colour, ...(reference ? { strokeDasharray: '4 4' } : { strokeWidth: 2.25 }) }),
    !reference && points.length <= MAX_DOTS ? dot(points, { ...position, fill: colour, r: 3.5 }) : null,
  ]);
  const [formatX, formatY] = [axisFormatter(chart.x), axisFormatter(chart.y)];
  const points = series.flatMap((one) => one.points);
  const title = ({ name, x, y }: (typeof points)[number]): string =>
    `${name}\n${chart.x.label}: ${formatX(x)}\n${chart.y.label}: ${formatY(y)}`;
  const drawing = plot({
    ...frameOf(width),
    // Dates take two lines.
    ...(chart.x.format === 'date' && { marginBottom: 54 }),
    x: {
      ...scaleOf(chart.x),
      ...(chart.x.format === 'date' &&
        dayTicks(
          points.map(({ x }) => Number(x)),
          width,
        )),
      labelAnchor: 'center',
    },
    y: { ...scaleOf(chart.y), grid: true, nice: true },
    marks: [marks, tip(points, pointer({ ...position, title }))],
  });
  const entries = series.map((one) => ({ ...one, shape: one.reference ? ('dashed' as const) : undefined }));
  return series.length > 1 ? [legend(entries), drawing] : [drawing];
}
