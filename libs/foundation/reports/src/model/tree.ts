import { count, measure, percent } from '../display/numbers';
import type { ModelReport, TreeNode } from '../model-data';
import type { Section } from '../page/document';
import { html, type Markup } from '../page/markup';
import { card } from '../page/parts';

const DRAWN_LEVELS = 5;

interface Leaves {
  readonly leaves: number;
  readonly low: number;
  readonly high: number;
}

function leavesOf(node: TreeNode): Leaves {
  if ('value' in node) return { leaves: 1, low: node.value, high: node.value };
  const [yes, no] = [leavesOf(node.yes), leavesOf(node.no)];
  return { leaves: yes.leaves + no.leaves, low: Math.min(yes.low, no.low), high: Math.max(yes.high, no.high) };
}

export function treeSection(tree: TreeNode, { results }: ModelReport): Section {
  const format = results.task === 'classification' ? percent : measure;
  const all = leavesOf(tree);

  function leaf(node: TreeNode): Markup {
    const { leaves, low, high } = leavesOf(node);
    const heat = Math.round((100 * ((low + high) / 2 - all.low)) / (all.high - all.low || 1));
    const text = leaves === 1 ? format(low) : `${format(low)} to ${format(high)} in ${count(leaves)} leaves`;
    return html`<span class="leaf" style="--heat: ${heat}%">${text}</span>`;
  }

  function branch(node: TreeNode, level: number): Markup {
    if ('value' in node || level === DRAWN_LEVELS) return leaf(node);
    const answers = (['yes', 'no'] as const).map(
      (answer) => html`<li><span class="answer">${answer}</span>${branch(node[answer], level + 1)}</li>`,
    );
    return html`<span class="question">${node.question}</span>
      <ul>
        ${answers}
      </ul>`;
  }

  return {
    title: 'Tree',
    body: card(
      `A tree of ${count(all.leaves)} leaves`,
      `Read from the left. Below ${DRAWN_LEVELS} levels, a branch shows the range of its leaves.`,
      html`<div class="tree" tabindex="0" role="group" aria-label="The tree">${branch(tree, 0)}</div>`,
    ),
  };
}
