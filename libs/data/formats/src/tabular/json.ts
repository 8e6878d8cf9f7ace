import type { Session } from '@tarmac/engine';
import { duckDbDialect } from '@tarmac/engine/sql';
import { damaged } from './archives';
import type { Leaf } from './discover';
import type { Workspace } from './item';
import { LIMITS } from './limits';
import { BLANK_LINE, withLines } from './lines';
import { type Content, loadInOrder, pathLiteral, type Sheet } from './sheet';
import { toTextFile } from './text';

const OBJECT = `CASE WHEN json_valid(text) AND starts_with(ltrim(text), '{') THEN text END`;

/** A JSON pointer, in which any key can be written. */
function pointerTo(key: string): string {
  return duckDbDialect.text(`/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`);
}

/** JSON Lines, or one array of objects, where a row's line is its place in the array. */
export async function jsonSheet(leaf: Leaf, array: boolean, session: Session, workspace: Workspace): Promise<Sheet> {
  const file = await toTextFile(leaf, workspace, array ? LIMITS.documentBytes : LIMITS.lineBytes);
  const elements = `(SELECT CAST(json AS VARCHAR) AS text FROM read_json_objects(${pathLiteral(file.path)},
    format = 'array', compression = 'uncompressed', hive_partitioning = false))`;
  const scanning = <T>(work: (scan: string) => Promise<T>): Promise<T> =>
    array ? work(elements) : withLines(file, workspace, work);

  // Writers leave out the keys of missing values, so the first rows do not show them all.
  const keys = await scanning((scan) =>
    session.all<{ key: string }>(`SELECT DISTINCT unnest(json_keys(${OBJECT})) AS key FROM ${scan}
      ORDER BY key LIMIT ${LIMITS.columns + 1}`),
  ).catch((error: unknown) => {
    workspace.signal.throwIfAborted();
    throw damaged(leaf.name, 'JSON file', error);
  });
  const header = keys.map(({ key }) => key);

  const load: Content['load'] = async (loading, name, selection) => {
    const { columns } = selection;
    const pointers = columns.map((at) => pointerTo(header[at]!));
    await scanning((rows) => {
      const scan = `SELECT ${columns.map((at, place) => `nullif(cells[${place + 1}], '') AS c${at}`).join(', ')}, blank,
          CASE WHEN cells IS NULL THEN 'the row is not a whole JSON object' END AS fault
        FROM (SELECT json_extract_string(${OBJECT}, [${pointers.join(', ')}]) AS cells, ${BLANK_LINE} FROM ${rows})`;
      return loadInOrder(loading, name, { scan, selection, firstLine: 1 });
    });
    return undefined;
  };
  const content = { hash: file.hash, release: file.release, load };
  return { name: leaf.name, header, preamble: [], sample: [], decimalComma: false, open: async () => content };
}
