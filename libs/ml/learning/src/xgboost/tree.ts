/** `cover` is the weight of the training rows that reached a node. */
export type Tree = { readonly cover: number } & (
  | { readonly value: number }
  | {
      readonly column: number;
      /** A row goes left if its value is below this number, or is not among these category codes. */
      readonly test: number | readonly number[];
      readonly missingGoesLeft: boolean;
      readonly left: Tree;
      readonly right: Tree;
    }
);

/** Each array has an entry for each node, but for those about categories. */
type SavedTree = Record<
  | 'left_children'
  | 'right_children'
  | 'split_indices'
  | 'split_conditions'
  | 'default_left'
  | 'sum_hessian'
  | 'categories'
  | 'categories_nodes'
  | 'categories_segments'
  | 'categories_sizes',
  number[]
>;

export interface SavedModel {
  readonly learner: {
    readonly learner_model_param: { readonly base_score: string };
    readonly gradient_booster: { readonly model: { readonly trees: readonly SavedTree[] } };
  };
}

function nodeOf(tree: SavedTree, node: number, base: number): Tree {
  const condition = tree.split_conditions[node]!;
  const cover = tree.sum_hessian[node]!;
  if (tree.left_children[node] === -1) return { cover, value: base + condition };
  const place = tree.categories_nodes.indexOf(node);
  const start = tree.categories_segments[place]!;
  return {
    cover,
    column: tree.split_indices[node]!,
    test: place < 0 ? condition : tree.categories.slice(start, start + tree.categories_sizes[place]!),
    missingGoesLeft: Boolean(tree.default_left[node]),
    left: nodeOf(tree, tree.left_children[node]!, base),
    right: nodeOf(tree, tree.right_children[node]!, base),
  };
}

/** A model's trees. The leaves of the first hold the base score too, which is their prediction under the squared error. */
export function treesOf({ learner }: SavedModel): Tree[] {
  const [base = 0] = [JSON.parse(learner.learner_model_param.base_score) as number | number[]].flat();
  return learner.gradient_booster.model.trees.map((tree, index) => nodeOf(tree, 0, index ? 0 : base));
}
