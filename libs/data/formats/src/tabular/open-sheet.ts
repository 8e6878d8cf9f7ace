import type { Session } from '@tarmac/engine';
import { delimitedContent } from './delimited';
import { sniff } from './dialect';
import { isWhole, type Leaf } from './discover';
import type { Workspace } from './item';
import { jsonSheet } from './json';
import { checkColumns } from './limits';
import { linesContent } from './lines';
import { parquetSheet } from './parquet';
import type { Recogniser, Sheet } from './sheet';
import { headLines, toTextFile } from './text';

async function textSheet(leaf: Leaf, lines: string[], recogniser: Recogniser, workspace: Workspace): Promise<Sheet> {
  const { name } = leaf;
  // With no line end in sight, the limit on a line's length is the likely cause, and should be the one named.
  if (lines.length === 1 && !isWhole(leaf)) await toTextFile(leaf, workspace);
  const found = sniff(lines, recogniser);
  const column = recogniser.knownNames(found.header) < 2 && recogniser.lineColumn(lines);
  if (!column) {
    return { ...found, name, open: async () => delimitedContent(await toTextFile(leaf, workspace), found, workspace) };
  }
  const open: Sheet['open'] = async () => linesContent(await toTextFile(leaf, workspace), workspace);
  return { name, header: [column], preamble: [], sample: [], decimalComma: false, open };
}

function anySheet(
  leaf: Leaf,
  recogniser: Recogniser,
  session: Session,
  workspace: Workspace,
): Promise<Sheet> | undefined {
  if (leaf.head.toString('latin1', 0, 4) === 'PAR1') return parquetSheet(leaf, session, workspace);
  const lines = headLines(leaf);
  const start = lines?.join('\n').trimStart().slice(0, 200) ?? '';
  if (!lines || start === '' || start.startsWith('%PDF')) return undefined;
  if (/^\[\s*[{\]]|^\{\s*"/.test(start)) return jsonSheet(leaf, start.startsWith('['), session, workspace);
  return textSheet(leaf, lines, recogniser, workspace);
}

/** The table in a file, told by its content. Undefined for an empty file and for a binary one of another kind. */
export async function openSheet(
  leaf: Leaf,
  recogniser: Recogniser,
  session: Session,
  workspace: Workspace,
): Promise<Sheet | undefined> {
  const sheet = await anySheet(leaf, recogniser, session, workspace);
  checkColumns(leaf.name, sheet?.header.length ?? 0);
  return sheet;
}
