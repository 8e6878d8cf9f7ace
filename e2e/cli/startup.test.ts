import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** The packages that a bundle loads before it runs: those of its static imports, and of theirs. */
function packagesLoadedBy(entry: string): string[] {
  const [files, packages] = [new Set([resolve(entry)]), new Set<string>()];
  for (const file of files) {
    for (const [, name] of readFileSync(file, 'utf8').matchAll(/^(?:import|(?:import .*|\}) from) "([^"]+)";$/gm)) {
      if (name.startsWith('.')) files.add(resolve(dirname(file), name));
      else if (!name.startsWith('node:')) packages.add(name);
    }
  }
  return [...packages].sort();
}

it('loads only its flag parser before a command is chosen', () => {
  expect(packagesLoadedBy('dist/cli.js')).toEqual(['commander']);
});
