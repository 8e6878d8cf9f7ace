import type { Chart, NetworkMap } from '@tarmac/reports/display';
import { drawBars, drawColumns, drawHistogram } from './bars';
import { drawHeatmap } from './heatmap';
import { drawLines } from './lines';

/** The map stands apart, because its outlines would add a third to every page. */
export type PlainChart = Exclude<Chart, NetworkMap>;

export function drawChart(chart: PlainChart, width: number): Element[] {
  switch (chart.kind) {
    case 'lines':
      return drawLines(chart, width);
    case 'bars':
      return drawBars(chart, width);
    case 'columns':
      return drawColumns(chart, width);
    case 'histogram':
      return drawHistogram(chart, width);
    case 'heatmap':
      return drawHeatmap(chart, width);
  }
}
