import type { EncodedColumn } from '@tarmac/learning';
import type { Bundle } from '@tarmac/models';
import type { TreeNode } from '@tarmac/reports';
import type { Tree } from '@tarmac/xgboost';

type Branch = Extract<Tree, { column: number }>;

const MOST_NAMED = 4;

function listed(values: readonly string[]): string {
  const more = values.length > MOST_NAMED ? ` or ${values.length - MOST_NAMED} more` : '';
  return values.slice(0, MOST_NAMED).join(', ') + more;
}

/** Whether the rows with this encoded value go left. */
function goesLeft({ test, missingGoesLeft }: Branch, value: number | null): boolean {
  if (value === null) return missingGoesLeft;
  return typeof test === 'number' ? Math.fround(value) < Math.fround(test) : !test.includes(value);
}

/** A question about a category names the smaller side. */
function aboutCategory(
  branch: Branch,
  column: EncodedColumn,
  name: string,
  values: readonly string[],
): [string, boolean] {
  const left = values.filter((_, code) =>
    goesLeft(branch, column.table?.[code] ?? code * column.scale + column.offset),
  );
  const right = values.filter((value) => !left.includes(value));
  const [side, yesIsLeft] = left.length <= right.length ? [left, true] : [right, false];
  return [`${name} is ${listed(side) || 'missing'}`, yesIsLeft];
}

/** The question names the side that missing values do not take, so that they always answer no. */
function aboutNumber(branch: Branch, { scale, offset, missing }: EncodedColumn, name: string): [string, boolean] {
  const limit = Number(((Number(branch.test) - offset) / scale).toPrecision(4));
  return goesLeft(branch, missing) ? [`${name} ≥ ${limit}`, false] : [`${name} < ${limit}`, true];
}

/** A tree over encoded columns as questions about the features, in their own units. */
export function inWords(tree: Tree, bundle: Bundle): TreeNode {
  if ('value' in tree) return tree;
  const column = bundle.encoder[tree.column]!;
  const { name } = bundle.features[column.source]!;
  const values = bundle.categories[name];
  const [question, yesIsLeft] = values ? aboutCategory(tree, column, name, values) : aboutNumber(tree, column, name);
  const [left, right] = [inWords(tree.left, bundle), inWords(tree.right, bundle)];
  return yesIsLeft ? { question, yes: left, no: right } : { question, yes: right, no: left };
}
