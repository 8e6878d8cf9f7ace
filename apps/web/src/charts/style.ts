import type { PlotOptions, ScaleOptions } from '@observablehq/plot';
import type { Axis } from '@tarmac/reports/display';

// Colours are the style sheet's variables, so a drawn chart follows a change between light and dark.
export const REFERENCE_COLOUR = 'var(--muted)';
const SERIES_COLOURS = 7;

export function seriesColour(index: number): string {
  return `var(--series-${index % SERIES_COLOURS})`;
}

export function frameOf(width: number): PlotOptions {
  const height = Math.round(Math.min(Math.max(width * 0.62, 220), 300));
  return { width, height, marginTop: 28, marginRight: 20, marginBottom: 42, marginLeft: 48 };
}

export function axisFormatter(axis: Axis): (value: number | Date) => string {
  const digits = axis.format === 'percent' ? { style: 'percent' as const, maximumFractionDigits: 1 } : {};
  const numbers = new Intl.NumberFormat('en-US', digits);
  return (value) => (value instanceof Date ? value.toISOString().slice(0, 10) : numbers.format(value));
}

const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 4 });

export function scaleOf(axis: Axis): ScaleOptions {
  const scale = { label: axis.label, labelArrow: false, domain: axis.domain };
  if (axis.format === 'date') return { ...scale, type: 'utc' };
  const tickFormat = (value: number): string =>
    Math.abs(value) < 1e4 ? axisFormatter(axis)(value) : compact.format(value);
  return { ...scale, type: 'linear', tickFormat };
}

export interface LegendEntry {
  readonly name: string;
  readonly colour: string;
  readonly shape?: 'dashed' | 'tick';
}

export function legend(entries: readonly LegendEntry[]): Element {
  const list = Object.assign(document.createElement('div'), { className: 'legend' });
  for (const { name, colour, shape } of entries) {
    const item = Object.assign(document.createElement('span'), { textContent: name, className: shape ?? '' });
    item.style.setProperty('--colour', colour);
    list.append(item);
  }
  return list;
}
