/** Text that is already HTML. Only `html` and this file's other functions make it, so all else gets escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

/** What may stand in a template. False and undefined leave nothing, so that `condition && part` reads well. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

function toSource(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false || content === undefined) return '';
  if (typeof content === 'object') return content.map(toSource).join('');
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function html(literals: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(literals.map((literal, at) => literal.replace(/\s*\n\s*/g, ' ') + toSource(values[at])).join(''));
}

/** JSON for the page's script to read. With no `<` in it, no text can end the element. */
export function jsonElement(value: unknown): Markup {
  return new Markup(`<script type="application/json">${JSON.stringify(value).replaceAll('<', '\\u003c')}</script>`);
}
