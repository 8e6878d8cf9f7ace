import { XMLParser } from 'fast-xml-parser';

const parser = new XMLParser({ parseTagValue: false });

/** The text of the element at a path from the root, if the reply is XML and has it. */
export function textAt(xml: string, ...path: string[]): string | undefined {
  try {
    const found = path.reduce((node: unknown, name) => Reflect.get(node as object, name), parser.parse(xml));
    return typeof found === 'string' ? found : undefined;
  } catch {
    return undefined;
  }
}
