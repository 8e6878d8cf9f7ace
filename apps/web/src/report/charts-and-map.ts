import type { Chart } from '@tarmac/reports/display';
import { drawChart } from '../charts/draw-chart';
import { drawMap } from '../charts/map';
import { drawAll } from './draw-all';

drawAll((chart: Chart, width) => (chart.kind === 'map' ? drawMap(chart, width) : drawChart(chart, width)));
