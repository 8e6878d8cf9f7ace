import type { Chart } from '@tarmac/reports/display';
import { keepDrawn } from '../charts/keep-drawn';

/** Draws each of a report's charts from the JSON that stands in its place. */
export function drawAll<Kind extends Chart>(draw: (chart: Kind, width: number) => Element[]): void {
  for (const frame of document.querySelectorAll<HTMLElement>('[data-chart]')) {
    const chart = JSON.parse(frame.querySelector('script')!.text) as Kind;
    keepDrawn(frame, (width) => draw(chart, width));
  }
}
