import { rowsWhere } from './matrix';

export interface Fold {
  readonly train: Uint32Array;
  readonly validation: Uint32Array;
}

/** Puts each row in one of `count` runs of whole days, numbered in time order. There must be that many days. */
export function dayBlocks(days: Float32Array, count: number): Uint8Array {
  const distinct = [...new Set(days)].sort((a, b) => a - b);
  const blockOf = new Map(distinct.map((day, index) => [day, Math.floor((index * count) / distinct.length)]));
  return Uint8Array.from(days, (day) => blockOf.get(day)!);
}

/** Deals rows into `count` blocks, which are random if the rows' order is. */
export function dealtBlocks(rows: number, count: number): Uint8Array {
  return new Uint8Array(rows).map((_, row) => row % count);
}

function foldOf(blocks: Uint8Array, held: number, trains: (block: number) => boolean): Fold {
  return {
    train: rowsWhere(blocks.length, (row) => trains(blocks[row]!)),
    validation: rowsWhere(blocks.length, (row) => blocks[row] === held),
  };
}

/** Each of `count` blocks is judged by a model of all the others. */
export function kFolds(blocks: Uint8Array, count: number): Fold[] {
  return Array.from({ length: count }, (_, held) => foldOf(blocks, held, (block) => block !== held));
}

/** Each of `count` blocks but the first is judged by a model of those before it. */
export function expandingFolds(blocks: Uint8Array, count: number): Fold[] {
  return Array.from({ length: count - 1 }, (_, last) => foldOf(blocks, last + 1, (block) => block <= last));
}
