import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { percent } from '@tarmac/reports/display';
import { drawChart, type PlainChart } from '../charts/draw-chart';
import { keepDrawn } from '../charts/keep-drawn';

/** What a screen reader says in place of a chart. Bars are few enough to be read out. */
function describe(name: string, chart: PlainChart): string {
  if (!('bars' in chart)) return name;
  const text = (value: number): string =>
    chart.value.format === 'percent' ? percent(value, 0) : value.toLocaleString('en-US');
  return `${name}. ${chart.bars.map(({ label, value }) => `${label}: ${text(value)}`).join(', ')}`;
}

export function Plot({ name, chart }: { name: string; chart: PlainChart }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => keepDrawn(frame.current!, (width) => drawChart(chart, width)), [JSON.stringify(chart)]);
  return <div class="chart" role="img" aria-label={describe(name, chart)} ref={frame} />;
}
