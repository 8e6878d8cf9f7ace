import { boostedTreesLearner } from './boosted-trees';
import { factorizationLearner } from './factorization';
import { decisionTreeLearner, randomForestLearner } from './forest';
import { linearLearner } from './linear';
import { networkLearner } from './network';

/** The learners by their names in a recipe, where each is a value of `model.algorithm` and a section of `model`. */
export const LEARNERS = {
  boosted_trees: boostedTreesLearner,
  random_forest: randomForestLearner,
  decision_tree: decisionTreeLearner,
  linear: linearLearner,
  factorization_machine: factorizationLearner,
  neural_network: networkLearner,
};

export type Algorithm = keyof typeof LEARNERS;
export const ALGORITHMS = Object.keys(LEARNERS) as Algorithm[];
