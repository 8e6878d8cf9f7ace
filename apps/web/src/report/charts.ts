import { drawChart } from '../charts/draw-chart';
import { drawAll } from './draw-all';

drawAll(drawChart);
