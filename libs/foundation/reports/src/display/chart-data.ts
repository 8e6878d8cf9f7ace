/** Charts as plain data. A page carries these, and its script draws them to the width of the screen. */
export type Chart = LineChart | BarChart | ColumnChart | Histogram | Heatmap | NetworkMap;

export interface Axis {
  readonly label: string;
  /** A `percent` axis takes shares from 0 to 1, and a `date` axis takes `2024-09-01`. */
  readonly format?: 'percent' | 'date';
  readonly domain?: readonly [number, number];
}

export interface LineChart {
  readonly kind: 'lines';
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly {
    readonly name: string;
    readonly points: readonly (readonly [number | string, number])[];
    /** Drawn dashed and grey, as something to measure the others against. */
    readonly reference?: boolean;
  }[];
}

export interface Bar {
  readonly label: string;
  readonly value: number;
  /** Bars of one group share a colour. */
  readonly group?: string;
  /** A second value, drawn as a tick across the bar. */
  readonly marker?: number;
}

/** Bars from left to right, in the order given, for labels that need room. */
export interface BarChart {
  readonly kind: 'bars';
  readonly value: Axis;
  readonly bars: readonly Bar[];
  /** What the legend calls the bars and their markers. */
  readonly legend?: readonly [string, string];
  /** The order in which groups take their colours, so that two charts can agree. */
  readonly groups?: readonly string[];
}

/** Upright bars, in the order given, for short labels. */
export interface ColumnChart extends Omit<BarChart, 'kind'> {
  readonly kind: 'columns';
  readonly label: string;
}

export interface Histogram {
  readonly kind: 'histogram';
  readonly x: Axis;
  readonly bins: readonly { readonly from: number; readonly to: number; readonly rows: number }[];
}

/** A square table of values from -1 to 1. */
export interface Heatmap {
  readonly kind: 'heatmap';
  readonly names: readonly string[];
  readonly values: readonly (readonly (number | null)[])[];
}

export interface NetworkMap {
  readonly kind: 'map';
  readonly airports: readonly {
    readonly airport: string;
    readonly latitude: number;
    readonly longitude: number;
    readonly flights: number;
    readonly lateShare: number | null;
  }[];
  readonly routes: readonly { readonly origin: string; readonly dest: string; readonly flights: number }[];
}
