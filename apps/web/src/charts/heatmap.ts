import { cell, plot, text } from '@observablehq/plot';
import type { Heatmap } from '@tarmac/reports/display';
import { legend, seriesColour } from './style';

const [NEGATIVE, POSITIVE] = [seriesColour(0), seriesColour(1)];
const SMALLEST_NUMBERED_CELL_PX = 32;

export function drawHeatmap({ names, values }: Heatmap, width: number): Element[] {
  const cells = names.flatMap((y, row) =>
    names.flatMap((x, column) => {
      const value = values[row]?.[column] ?? null;
      if (value === null) return [];
      const shown = value.toFixed(2).replace('-0.00', '0.00');
      const look = { colour: value < 0 ? NEGATIVE : POSITIVE, strength: 0.04 + 0.7 * Math.abs(value) };
      return [{ x, y, shown, title: `${y}\n${x}\n${shown}`, ...look }];
    }),
  );
  const margin = Math.max(...names.map((name) => name.length)) * 6.4 + 12;
  const side = Math.min((width - margin) / names.length, 64);
  const numbered = side >= SMALLEST_NUMBERED_CELL_PX;
  const axis = { domain: names, label: null, tickSize: 0, padding: 0.06 };
  const drawing = plot({
    width: margin + side * names.length,
    height: margin + Math.min(Math.max(side, 14), 30) * names.length,
    margin: 0,
    marginLeft: margin,
    marginBottom: margin,
    x: { ...axis, tickRotate: numbered ? -40 : -90 },
    y: axis,
    color: { type: 'identity' },
    opacity: { type: 'identity' },
    marks: [
      cell(cells, { x: 'x', y: 'y', fill: 'colour', fillOpacity: 'strength', rx: 2, title: 'title', tip: true }),
      numbered ? text(cells, { x: 'x', y: 'y', text: 'shown', fontSize: 11 }) : null,
    ],
  });
  const entries = [
    { name: 'Rise together', colour: POSITIVE },
    { name: 'One falls as the other rises', colour: NEGATIVE },
  ];
  return [legend(entries), drawing];
}
