import { Booster } from './booster';
import { loadXgboost } from './c-api';

export type Tree =
  | { readonly value: number }
  | {
      readonly column: number;
      /** A row goes left if its value is below this number, or is not among these category codes. */
      readonly test: number | readonly number[];
      readonly missingGoesLeft: boolean;
      readonly left: Tree;
      readonly right: Tree;
    };

/** Each array has an entry for each node, but for those about categories. */
type SavedTree = Record<
  | 'left_children'
  | 'right_children'
  | 'split_indices'
  | 'split_conditions'
  | 'default_left'
  | 'categories'
  | 'categories_nodes'
  | 'categories_segments'
  | 'categories_sizes',
  number[]
>;

interface SavedModel {
  readonly learner: {
    readonly learner_model_param: { readonly base_score: string };
    readonly gradient_booster: { readonly model: { readonly trees: readonly SavedTree[] } };
  };
}

function nodeOf(tree: SavedTree, node: number, base: number): Tree {
  const condition = tree.split_conditions[node]!;
  if (tree.left_children[node] === -1) return { value: base + condition };
  const place = tree.categories_nodes.indexOf(node);
  const start = tree.categories_segments[place]!;
  return {
    column: tree.split_indices[node]!,
    test: place < 0 ? condition : tree.categories.slice(start, start + tree.categories_sizes[place]!),
    missingGoesLeft: Boolean(tree.default_left[node]),
    left: nodeOf(tree, tree.left_children[node]!, base),
    right: nodeOf(tree, tree.right_children[node]!, base),
  };
}

/** The tree of a model that has one, fitted to the squared error. Each leaf holds the prediction. */
export async function readSingleTree(saved: Uint8Array): Promise<Tree> {
  const booster = new Booster(await loadXgboost(), saved);
  const { learner } = booster.describe() as SavedModel;
  booster.close();
  const [base = 0] = [JSON.parse(learner.learner_model_param.base_score) as number | number[]].flat();
  return nodeOf(learner.gradient_booster.model.trees[0]!, 0, base);
}
