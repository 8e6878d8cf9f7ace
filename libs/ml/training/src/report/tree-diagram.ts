import type { EncodedColumn } from '@tarmac/learning';
import type { Tree } from '@tarmac/learning/xgboost';
import type { Bundle } from '@tarmac/models';
import type { TreeNode } from '@tarmac/reports';

type Branch = Extract<Tree, { column: number }>;

/** For each category that has been asked about on the way to a node, the values that can still reach it. */
type Remaining = Readonly<Record<string, readonly string[]>>;

const MOST_NAMED = 4;

function listed(values: readonly string[]): string {
  const more = values.length > MOST_NAMED ? ` or ${values.length - MOST_NAMED} more` : '';
  return values.slice(0, MOST_NAMED).join(', ') + more || 'missing';
}

/** Whether the rows with this encoded value go left. */
function goesLeft({ test, missingGoesLeft }: Branch, value: number | null): boolean {
  if (value === null) return missingGoesLeft;
  return typeof test === 'number' ? Math.fround(value) < Math.fround(test) : !test.includes(value);
}

/** The question names the side with fewer values. */
function aboutCategory(
  branch: Branch,
  column: EncodedColumn,
  name: string,
  bundle: Bundle,
  remaining: Remaining,
): TreeNode {
  const all = bundle.categories[name]!;
  const encoded = (code: number): number => column.table?.[code] ?? code * column.scale + column.offset;
  const sides = [branch.left, branch.right].map((tree) => {
    const taken = (value: string): boolean => goesLeft(branch, encoded(all.indexOf(value))) === (tree === branch.left);
    const values = (remaining[name] ?? all).filter(taken);
    return { values, node: diagramOf(tree, bundle, { ...remaining, [name]: values }) };
  });
  const [yes, no] = sides.sort((a, b) => a.values.length - b.values.length);
  return { question: `${name} is ${listed(yes!.values)}`, yes: yes!.node, no: no!.node };
}

/** A tree over encoded columns as questions about the features, in their own units. A missing number answers no. */
export function diagramOf(tree: Tree, bundle: Bundle, remaining: Remaining = {}): TreeNode {
  if ('value' in tree) return tree;
  const column = bundle.encoder[tree.column]!;
  const { name, kind } = bundle.features[column.source]!;
  if (kind === 'category') return aboutCategory(tree, column, name, bundle, remaining);
  const limit = Number(((Number(tree.test) - column.offset) / column.scale).toPrecision(4));
  const [left, right] = [diagramOf(tree.left, bundle, remaining), diagramOf(tree.right, bundle, remaining)];
  return goesLeft(tree, column.missing)
    ? { question: `${name} ≥ ${limit}`, yes: right, no: left }
    : { question: `${name} < ${limit}`, yes: left, no: right };
}
