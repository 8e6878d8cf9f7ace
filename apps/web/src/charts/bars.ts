import { axisY, barX, barY, plot, rectY, ruleX, ruleY, text, tickX, tickY } from '@observablehq/plot';
import type { Bar, BarChart, ColumnChart, Histogram } from '@tarmac/reports/display';
import { axisFormatter, frameOf, legend, scaleOf, seriesColour } from './style';

const CHARACTER_PX = 7;
const FONT_PX = 12;

/** Bars are placed by their index, because two may have one label. */
function indexBars(chart: BarChart | ColumnChart): (Bar & { at: number; colour: string; title: string })[] {
  const format = axisFormatter(chart.value);
  const [valueName, markerName] = chart.legend ?? [chart.value.label];
  return chart.bars.map((bar, at) => ({
    ...bar,
    at,
    colour: seriesColour(Math.max(chart.groups?.indexOf(bar.group ?? '') ?? 0, 0)),
    title: [
      bar.label,
      `${valueName}: ${format(bar.value)}`,
      ...(bar.marker === undefined ? [] : [`${markerName}: ${format(bar.marker)}`]),
    ].join('\n'),
  }));
}

function legendOf({ legend: names, groups, bars }: BarChart | ColumnChart): Element[] {
  if (names) {
    const marker = { name: names[1], colour: 'currentColor', shape: 'tick' as const };
    return [legend([{ name: names[0], colour: seriesColour(0) }, marker])];
  }
  if (!groups || bars.every(({ label, group }) => label === group)) return [];
  const entries = groups.map((name, at) => ({ name, colour: seriesColour(at) }));
  return [legend(entries.filter(({ name }) => bars.some(({ group }) => group === name)))];
}

export function drawBars(chart: BarChart, width: number): Element[] {
  const bars = indexBars(chart);
  const longest = Math.max(...bars.map(({ label }) => label.length), 2) * CHARACTER_PX;
  const labelWidth = Math.min(longest, width * 0.48);
  const lines = Math.min(Math.ceil(longest / labelWidth), 3);
  const format = axisFormatter(chart.value);
  const end = ({ value, marker }: Bar): number => Math.max(value, marker ?? 0, 0);
  const drawing = plot({
    ...frameOf(width),
    height: 46 + bars.length * (11 + 13 * lines),
    marginTop: 4,
    marginLeft: labelWidth + 14,
    marginRight: 52,
    x: { ...scaleOf(chart.value), grid: true, ticks: (width - labelWidth) / 110, labelAnchor: 'center' },
    y: { type: 'band', padding: lines > 1 ? 0.45 : 0.28 },
    color: { type: 'identity' },
    marks: [
      axisY({
        label: null,
        tickSize: 0,
        tickFormat: (at: number) => bars[at]!.label,
        lineWidth: lines > 1 ? labelWidth / FONT_PX : Infinity,
      }),
      barX(bars, { x: 'value', y: 'at', fill: 'colour', rx: 2, title: 'title', tip: true }),
      tickX(bars, { x: 'marker', y: 'at', strokeWidth: 2.5, inset: -2 }),
      text(bars, { x: end, y: 'at', text: ({ value }: Bar) => format(value), textAnchor: 'start', dx: 6 }),
      ruleX([0], { strokeOpacity: 0.4 }),
    ],
  });
  return [...legendOf(chart), drawing];
}

export function drawColumns(chart: ColumnChart, width: number): Element[] {
  const bars = indexBars(chart);
  const labelWidth = (Math.max(...bars.map(({ label }) => label.length)) + 1) * CHARACTER_PX;
  const every = Math.ceil((bars.length * labelWidth) / (width - 68));
  const ticks = bars.map(({ at }) => at).filter((at) => at % every === 0);
  const drawing = plot({
    ...frameOf(width),
    x: {
      type: 'band',
      label: chart.label,
      padding: 0.2,
      tickSize: 0,
      ticks,
      tickFormat: (at: number) => bars[at]!.label,
    },
    y: { ...scaleOf(chart.value), grid: true, nice: true },
    color: { type: 'identity' },
    marks: [
      barY(bars, { x: 'at', y: 'value', fill: 'colour', rx: 2, title: 'title', tip: true }),
      tickY(bars, { x: 'at', y: 'marker', strokeWidth: 2.5, inset: -1 }),
      ruleY([0], { strokeOpacity: 0.4 }),
    ],
  });
  return [...legendOf(chart), drawing];
}

export function drawHistogram({ x, bins }: Histogram, width: number): Element[] {
  const format = axisFormatter(x);
  const title = ({ from, to, rows }: Histogram['bins'][number]): string =>
    `${format(from)} to ${format(to)}\n${rows.toLocaleString('en-US')} rows`;
  const drawing = plot({
    ...frameOf(width),
    x: { ...scaleOf(x), labelAnchor: 'center' },
    y: { ...scaleOf({ label: 'Rows' }), grid: true, nice: true },
    marks: [
      rectY(bins, { x1: 'from', x2: 'to', y: 'rows', fill: seriesColour(0), insetLeft: 1, title, tip: true }),
      ruleY([0], { strokeOpacity: 0.4 }),
    ],
  });
  return [drawing];
}
