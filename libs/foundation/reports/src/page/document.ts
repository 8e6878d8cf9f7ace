import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { packagePath, packageVersion } from '@tarmac/core';
import { type Content, html, Markup } from './markup';

export interface Section {
  readonly title: string;
  readonly body: Content;
}

export interface Page {
  /** What sort of page it is, such as `Model report`. */
  readonly kind: string;
  readonly title: string;
  readonly summary: Content;
  /** What must be read before any figure. */
  readonly warnings?: Content;
  readonly sections: readonly (Section | false | undefined)[];
  /** The map's outlines are large, so only a page with a map carries them. */
  readonly hasMap?: boolean;
}

/** The browser's code is bundled by the build, so rendering a page loads no charting library. */
function builtFile(name: string): string {
  return readFileSync(packagePath('dist', 'report', name), 'utf8');
}

/** Lets the page run its own script, and nothing else run or load. */
function contentPolicy(script: string): string {
  const hash = createHash('sha256').update(script).digest('base64');
  return `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:`;
}

function anchorOf({ title }: Section): string {
  return title.toLowerCase().replace(/[^a-z0-9]+/g, '-');
}

function bodyOf(page: Page): Markup {
  const sections = page.sections.filter((section) => !!section);
  const links = sections.map((section) => html`<a href="#${anchorOf(section)}">${section.title}</a>`);
  return html`<header class="report-head">
      <p class="eyebrow"><span class="brand">Tarmac</span> ${page.kind}</p>
      ${page.warnings}
      <h1>${page.title}</h1>
      <p class="lede">${page.summary}</p>
    </header>
    ${sections.length > 3 && html`<nav class="contents" aria-label="Contents">${links}</nav>`}
    <main>
      ${sections.map(
        (section) =>
          html`<section id="${anchorOf(section)}">
            <h2>${section.title}</h2>
            ${section.body}
          </section>`,
      )}
    </main>
    <footer>Made by Tarmac ${packageVersion()}. This file is complete in itself, and loads nothing.</footer>`;
}

export function renderPage(page: Page): string {
  const script = builtFile(page.hasMap ? 'charts-and-map.js' : 'charts.js');
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="${contentPolicy(script)}" />
        <link rel="icon" href="data:," />
        <title>${page.title} · ${page.kind}</title>
        ${new Markup(`<style>${builtFile('page.css')}</style>`)}
      </head>
      <body class="report">
        ${bodyOf(page)} ${new Markup(`<script>${script}</script>`)}
      </body>
    </html>`.source;
}
