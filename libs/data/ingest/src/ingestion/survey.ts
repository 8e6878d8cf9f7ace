import { TarmacError } from '@tarmac/core';
import type { Session } from '@tarmac/engine';
import {
  type InputFile,
  type Item,
  type KnownSheet,
  leavesOf,
  listFiles,
  type Mapping,
  openSheet,
  recognise,
  recogniserFor,
  type Sheet,
  type Workspace,
} from '@tarmac/formats';
import type { Skips } from './skips';

/** What comes with downloads and is plainly not data. It is passed over without a warning. */
const DOCUMENT = /(^|[/\\])(readme|licen[cs]e)[^/\\]*$|\.(html?|md|pdf|docx?|png|jpe?g|py|r|ipynb)$/i;

export interface SurveySettings {
  readonly mapping: Mapping;
  /** Folders that are not looked into, such as the lake's own. */
  readonly ignored: readonly string[];
  readonly session: Session;
  readonly workspace: Workspace;
  readonly skips: Skips;
}

function unknownLayout(file: string, sheet: Sheet | undefined, empty: boolean): TarmacError {
  const names = sheet?.header
    .slice(0, 8)
    .map((name) => name.slice(0, 30))
    .join(', ');
  if (!sheet || /^\s*<(!doctype|html|\?xml)/i.test([...sheet.preamble, names].join('').trimStart())) {
    const reason = empty
      ? 'it is empty.'
      : sheet
        ? 'it is a web page, not data.'
        : 'it is not a table of any kind that Tarmac reads.';
    return new TarmacError('invalid_input', reason, {
      file,
      fix: 'Give flights or weather as CSV, TSV, Parquet, JSON Lines or xlsx.',
    });
  }
  return new TarmacError('invalid_input', `its layout is unknown. Its columns begin: ${names || 'none'}.`, {
    file,
    fix: 'Name your own columns, as in --map origin=Von --map dest=Nach for flights, or --map observed=Time --map temp_c=Temp for weather. `tarmac ingest --help` lists the known layouts.',
  });
}

async function* sheetsIn(
  item: Item,
  { mapping, session, workspace }: SurveySettings,
): AsyncGenerator<KnownSheet | TarmacError> {
  const recogniser = recogniserFor(mapping);
  for await (const leaf of leavesOf(item, workspace)) {
    const sheet = await openSheet(leaf, recogniser, session, workspace);
    yield (sheet && recognise(sheet, mapping)) ?? unknownLayout(leaf.name, sheet, leaf.head.toString().trim() === '');
  }
}

/** A folder or archive may hold other things besides, but whatever the user names must hold something known. */
async function surveyInput(input: InputFile, settings: SurveySettings): Promise<KnownSheet[]> {
  const { ignored, workspace, skips } = settings;
  const found: (KnownSheet | TarmacError)[] = [];
  for (const item of await listFiles(input, ignored, workspace)) {
    await skips.ifUnreadable(async () => {
      for await (const sheet of sheetsIn(item, settings)) found.push(sheet);
    });
  }
  const known = found.filter((sheet): sheet is KnownSheet => !(sheet instanceof TarmacError));
  const unknown = found.filter((sheet) => sheet instanceof TarmacError);
  const tables = unknown.filter(({ details }) => !DOCUMENT.test(details.file ?? ''));
  if (known.length > 0) for (const error of tables) skips.add(error);
  else {
    const file = typeof input === 'string' ? input : input.name;
    const nothing = new TarmacError('invalid_input', 'it holds no flight or weather files.', {
      file,
      fix: 'Check the path.',
    });
    await skips.ifUnreadable(() => Promise.reject(tables[0] ?? unknown[0] ?? nothing));
  }
  return known;
}

function checkMappingUsed(mapping: Mapping, sheets: readonly KnownSheet[]): void {
  const used = new Set(sheets.flatMap(({ header }) => header.mapped));
  const unused = Object.keys(mapping).find((field) => !used.has(field));
  if (unused === undefined || sheets.length === 0) return;
  throw new TarmacError(
    'invalid_usage',
    `The mapping takes ${unused} from ${JSON.stringify(mapping[unused])}, and no file has that column.`,
    {
      fix: `The first file has: ${sheets[0]?.sheet.header.slice(0, 40).join(', ')}.`,
    },
  );
}

/** Recognises every file from its first lines, so that a wrong one fails before any is read. Reference tables come first. */
export async function survey(inputs: readonly InputFile[], settings: SurveySettings): Promise<KnownSheet[]> {
  const sheets: KnownSheet[] = [];
  for (const input of inputs) sheets.push(...(await surveyInput(input, settings)));
  checkMappingUsed(settings.mapping, sheets);
  return sheets.toSorted((a, b) => Number(b.kind === 'reference') - Number(a.kind === 'reference'));
}
