import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const FOLDERS = ['.ci', '.github', 'apps', 'bench', 'bin', 'docs', 'e2e', 'helm', 'k8s', 'libs', 'recipes', 'scripts'];
/** A path from the repository's root. One with a placeholder in capitals, such as libs/GROUP, is not taken. */
const REPOSITORY_PATH = new RegExp(
  `(?<![\\w./-])(?:${FOLDERS.join('|').replaceAll('.', '\\.')})/(?![A-Z]+/)[\\w./-]*\\w`,
  'g',
);

const read = (file) => readFileSync(join(root, file), 'utf8');
const exists = (path) => existsSync(join(root, path));
const prose = (page) => read(page).replace(/^ *```[^]*?^ *```/gm, '');
const filesIn = (folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, `${name}`));
const pages = ['README.md', ...filesIn('docs').filter((file) => file.endsWith('.md'))];

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page) {
  return [...prose(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function relativeLinksOf(page) {
  return [...prose(page).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));
}

describe.each(pages)('%s', (page) => {
  test('links only to files and headings that exist', () => {
    const leadsSomewhere = ({ file, anchor }) => exists(file) && (!anchor || anchorsOf(file).includes(anchor));
    expect(relativeLinksOf(page).filter((link) => !leadsSomewhere(link))).toEqual([]);
  });

  test('names only repository paths that exist', () => {
    expect((read(page).match(REPOSITORY_PATH) ?? []).filter((path) => !exists(path))).toEqual([]);
  });
});

test('the README links to every page, or to its folder', () => {
  const linked = ['README.md', ...relativeLinksOf('README.md').map(({ file }) => file)];
  expect(pages.filter((page) => !linked.includes(page) && !linked.includes(dirname(page)))).toEqual([]);
});

test('code, messages, the chart and recipes name only pages that exist', () => {
  const sources = [...readdirSync(root), ...FOLDERS.flatMap(filesIn)].filter(
    (file) => /\.(tsx?|js|py|proto|yaml|yml|txt|sh)$|^\.ci\/[\w-]+$/.test(file) && !/\.venv|node_modules/.test(file),
  );
  const named = sources.flatMap((file) =>
    (read(file).match(/(?<![\w/])docs\/[\w/-]+\.md/g) ?? []).map((page) => ({ file, page })),
  );
  expect(named).not.toEqual([]);
  expect(named.filter(({ page }) => !exists(page))).toEqual([]);
});
