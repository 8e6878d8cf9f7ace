import { limitedText, type ReferenceSheet } from '@tarmac/formats';
import { createManifest } from '@tarmac/lake';
import type { Checked, Reading } from './reading';

export async function readReference(
  { session, content, lake, prefix }: Reading,
  { layout, header }: ReferenceSheet,
): Promise<Checked> {
  const cells = layout.columns.map((name) => ({ name, ...limitedText(header.cell(name), name, 'words') }));
  const [kept, faults] = [
    cells.map(({ name, text }) => `words(${text}) AS "${name}"`),
    cells.map(({ fault }) => fault),
  ];
  await content.load(session, 'loaded', { columns: header.used, derived: [], kept, faults });
  const [key] = layout.columns;
  const sql = `SELECT *, coalesce(fault, CASE WHEN "${key}" IS NULL THEN '${key} is missing' END) AS reason FROM loaded`;
  await session.define({ name: 'checked', sql, view: true });
  return {
    ...(await session.one<{ rows: number; rejects: number }>(
      'SELECT count(*) AS rows, count(reason) AS rejects FROM checked',
    )),
    decisions: layout.name,
    async finish() {
      const rows = await session.all<Record<string, string | null>>(
        'SELECT * EXCLUDE (line, fault, reason) FROM checked WHERE reason IS NULL ORDER BY line',
      );
      const manifest = `${prefix}/reference.json`;
      await createManifest(lake, manifest, layout.collect(rows));
      return { parts: [], manifest };
    },
  };
}
