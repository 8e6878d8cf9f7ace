import { type ColumnSummary, summarizeColumns, varies } from './column-summary';
import type { EncodedColumn, Encoder } from './encoder';
import type { Dataset } from './learner';
import { mean } from './matrix';

export interface EncoderSettings {
  /** For each raw column, its number of categories, or undefined for a number. */
  readonly categoryCounts: readonly (number | undefined)[];
  readonly encoding: 'native' | 'one_hot' | 'index' | 'mean_delay';
  readonly scaling: 'none' | 'standard' | 'min_max';
  /** One-hot encoding gives a column to so many of a feature's commonest categories. */
  readonly maxCategories: number;
  /** A category's mean is drawn toward the overall one as if by so many rows, so that a rare one cannot be memorised. */
  readonly priorRows: number;
  /**
   * What becomes of a missing value. `lowest` puts it below all others. `mean` fills it in, and adds a column that
   * says where it was.
   */
  readonly missing: 'keep' | 'lowest' | 'mean';
}

/** Fewer missing values than this share teach nothing that is worth a column. */
const LEAST_MISSING_SHARE = 0.01;

interface Tally {
  readonly counts: number[];
  readonly sums: number[];
}

function tally({ inputs, labels }: Dataset, source: number, categories: number): Tally {
  const [counts, sums] = [Array<number>(categories).fill(0), Array<number>(categories).fill(0)];
  for (let row = 0; row < inputs.rows; row++) {
    const code = inputs.values[row * inputs.columns + source]!;
    if (Number.isNaN(code)) continue;
    counts[code]!++;
    sums[code]! += labels[row]!;
  }
  return { counts, sums };
}

function scalingOf(summary: ColumnSummary, { scaling }: EncoderSettings): Pick<EncodedColumn, 'scale' | 'offset'> {
  if (scaling === 'none') return { scale: 1, offset: 0 };
  const [origin, unit] =
    scaling === 'standard' ? [summary.mean, summary.deviation] : [summary.min, summary.max - summary.min];
  return { scale: 1 / (unit || 1), offset: 0 - origin / (unit || 1) };
}

function numberColumns(
  source: number,
  summary: ColumnSummary,
  rows: number,
  settings: EncoderSettings,
): EncodedColumn[] {
  const { scale, offset } = scalingOf(summary, settings);
  const { min, max, mean, count } = summary;
  // Far enough down that a value somewhat lower than any in training is still told from a missing one.
  const fill = { keep: null, lowest: min - 100 * (max - min + 1), mean }[settings.missing];
  const column = { source, scale, offset, missing: fill === null ? null : fill * scale + offset, categorical: false };
  const flagged = settings.missing === 'mean' && rows - count >= LEAST_MISSING_SHARE * rows;
  return flagged ? [column, { source, scale: 0, offset: 0, missing: 1, categorical: false }] : [column];
}

/** An unseen category is a little of each, by their shares, so that it scores as an average one does. */
function oneHotColumns(source: number, { counts }: Tally, { maxCategories }: EncoderSettings): EncodedColumn[] {
  const commonest = [...counts.keys()].filter((code) => counts[code]).sort((a, b) => counts[b]! - counts[a]!);
  const total = counts.reduce((sum, count) => sum + count, 0);
  return commonest.slice(0, maxCategories).map((hot) => {
    const table = counts.map((_, code) => Number(code === hot));
    return { source, table, scale: 1, offset: 0, missing: counts[hot]! / total, categorical: false };
  });
}

function meanColumn(source: number, { counts, sums }: Tally, prior: number, settings: EncoderSettings): EncodedColumn {
  const { priorRows } = settings;
  const means = counts.map((count, code) => (sums[code]! + priorRows * prior) / (count + priorRows));
  const total = (term: (value: number) => number): number =>
    counts.reduce((sum, count, code) => sum + count * term(means[code]!), 0);
  const count = total(() => 1);
  const centre = total((value) => value) / count;
  const deviation = Math.sqrt(total((value) => (value - centre) ** 2) / count);
  const summary = { count, mean: centre, deviation, min: Math.min(...means), max: Math.max(...means) };
  const { scale, offset } = scalingOf(summary, settings);
  const table = means.map((value) => value * scale + offset);
  return { source, table, scale: 1, offset: 0, missing: prior * scale + offset, categorical: false };
}

/** Learns an encoding from training rows. A column that is empty or constant on them gets none. */
export function fitEncoder(rows: Dataset, settings: EncoderSettings): Encoder {
  return summarizeColumns(rows.inputs).flatMap((summary, source): EncodedColumn[] => {
    const [categories, { encoding }] = [settings.categoryCounts[source], settings];
    if (!varies(summary, rows.inputs.rows)) return [];
    if (!categories || encoding === 'index') return numberColumns(source, summary, rows.inputs.rows, settings);
    if (encoding === 'native') return [{ source, scale: 1, offset: 0, missing: null, categorical: true }];
    const counted = tally(rows, source, categories);
    if (encoding === 'one_hot') return oneHotColumns(source, counted, settings);
    return [meanColumn(source, counted, mean(rows.labels), settings)];
  });
}
