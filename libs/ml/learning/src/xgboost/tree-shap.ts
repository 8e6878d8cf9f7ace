import { setImmediate as breathe } from 'node:timers/promises';
import type { Matrix } from '../learner';
import type { Tree } from './tree';

/** Gauss-Legendre points on 0 to 1. Four are exact for the polynomials of a path of up to eight features. */
const POINTS = [0.0694318442029737, 0.3300094782075719, 0.6699905217924281, 0.9305681557970263];
const WEIGHTS = [0.1739274225687269, 0.3260725774312731, 0.3260725774312731, 0.1739274225687269];
const MOST_FEATURES = 8;
const MOST_TABLE_VALUES = 20_000_000;
const BLOCK_ROWS = 256;

/** The features on the way to a node, each with the share of training rows that its tests let through. */
interface Path {
  readonly columns: readonly number[];
  readonly shares: readonly number[];
}

function extended({ columns, shares }: Path, column: number, share: number): Path {
  if (!columns.includes(column)) return { columns: [...columns, column], shares: [...shares, share] };
  return { columns, shares: shares.map((each, place) => (columns[place] === column ? each * share : each)) };
}

/** A leaf's Shapley values, for each set of its path's features whose tests a row may fail. */
function tableOf(value: number, { shares }: Path): Float32Array {
  const size = shares.length;
  const table = new Float32Array(size << size);
  for (let failed = 0; failed < 1 << size; failed++) {
    const gain = (place: number): number => ((failed >> place) & 1 ? 0 : 1) - shares[place]!;
    POINTS.forEach((point, index) => {
      let product = value * WEIGHTS[index]!;
      for (let place = 0; place < size; place++) product *= shares[place]! + gain(place) * point;
      for (let place = 0; place < size; place++) {
        table[failed * size + place]! += (product * gain(place)) / (shares[place]! + gain(place) * point);
      }
    });
  }
  return table;
}

/** A block of rows, column by column, and what each column has contributed to them so far. */
interface Block {
  readonly rows: number;
  readonly inputs: readonly Float32Array[];
  readonly sums: readonly Float64Array[];
}

/** Adds a subtree's part to a block. `failed` has, for each row, a bit for each feature whose tests it has failed. */
type Walk = (block: Block, failed: Uint8Array) => void;

function leafWalk(value: number, path: Path): Walk {
  const [table, size] = [tableOf(value, path), path.columns.length];
  return ({ rows, sums }, failed) => {
    for (let place = 0; place < size; place++) {
      const sum = sums[path.columns[place]!]!;
      for (let row = 0; row < rows; row++) sum[row]! += table[failed[row]! * size + place]!;
    }
  };
}

function walkOf(tree: Tree, path: Path, scratch: Uint8Array[][], depth: number): Walk {
  if ('value' in tree) return leafWalk(tree.value, path);
  const { column, test, missingGoesLeft } = tree;
  const [left, right] = [tree.left, tree.right].map((child) =>
    walkOf(child, extended(path, column, child.cover / tree.cover), scratch, depth + 1),
  ) as [Walk, Walk];
  const bit = 1 << extended(path, column, 1).columns.indexOf(column);
  const [toLeft, toRight] = (scratch[depth] ??= [0, 1].map(() => new Uint8Array(BLOCK_ROWS))) as [
    Uint8Array,
    Uint8Array,
  ];
  const [limit, codes] = typeof test === 'number' ? [Math.fround(test), undefined] : [NaN, new Set(test)];
  return (block, failed) => {
    const values = block.inputs[column]!;
    for (let row = 0; row < block.rows; row++) {
      const value = values[row]!;
      const goesLeft = +(value !== value ? missingGoesLeft : codes ? !codes.has(value) : value < limit);
      toLeft[row] = failed[row]! | (bit & (goesLeft - 1));
      toRight[row] = failed[row]! | (bit & -goesLeft);
    }
    left(block, toLeft);
    right(block, toRight);
  };
}

function tableValues(tree: Tree, depth = 0): number {
  if (depth > MOST_FEATURES) return Infinity;
  return 'value' in tree ? depth << depth : tableValues(tree.left, depth + 1) + tableValues(tree.right, depth + 1);
}

/**
 * TreeSHAP from tables. What a leaf gives a feature depends only on which of its path's tests a row fails, so that is
 * worked out once for every such set, where XGBoost works it out for every row. The values are the same.
 */
export class TreeShap {
  private constructor(private readonly walks: readonly Walk[]) {}

  /** Undefined for trees so deep or so many that the tables would not pay. */
  static of(trees: readonly Tree[]): Promise<TreeShap> | undefined {
    const values = trees.reduce((sum, tree) => sum + tableValues(tree), 0);
    return values > MOST_TABLE_VALUES ? undefined : TreeShap.build(trees);
  }

  private static async build(trees: readonly Tree[]): Promise<TreeShap> {
    const [walks, scratch]: [Walk[], Uint8Array[][]] = [[], []];
    for (const tree of trees) {
      walks.push(walkOf(tree, { columns: [], shares: [] }, scratch, 0));
      await breathe();
    }
    return new TreeShap(walks);
  }

  /** With a last column for the base, which is what the others leave of each row's margin. */
  async contributions({ rows, columns, values }: Matrix, margins: Float32Array): Promise<Matrix> {
    const result = new Float32Array(rows * (columns + 1));
    const inputs = Array.from({ length: columns }, () => new Float32Array(BLOCK_ROWS));
    const sums = inputs.map(() => new Float64Array(BLOCK_ROWS));
    for (let start = 0; start < rows; start += BLOCK_ROWS) {
      const block = { rows: Math.min(BLOCK_ROWS, rows - start), inputs, sums };
      inputs.forEach((input, column) => {
        for (let row = 0; row < block.rows; row++) input[row] = values[(start + row) * columns + column]!;
        sums[column]!.fill(0);
      });
      const none = new Uint8Array(BLOCK_ROWS);
      for (const walk of this.walks) walk(block, none);
      for (let row = 0, at = start * (columns + 1); row < block.rows; row++) {
        let base = margins[start + row]!;
        for (const sum of sums) base -= result[at++] = sum[row]!;
        result[at++] = base;
      }
      await breathe();
    }
    return { rows, columns: columns + 1, values: result };
  }
}
