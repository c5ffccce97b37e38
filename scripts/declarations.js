import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

/** The type declarations that the library's entry leads to, as [path in dist/, text]. */
export function declarations(compiled) {
  const found = [];
  const trails = new Map([['index.d.ts', 'index.d.ts']]);
  for (const [file, trail] of trails) {
    const text = readFileSync(join(compiled, file), 'utf8');
    found.push([`library/types/${file}`, text]);
    for (const [, target] of text.matchAll(/(?:from |import\()['"]([^'"]+)['"]/g)) {
      if (!target.startsWith('.')) throw new Error(`${trail} exposes the types of ${target}, which users do not have.`);
      const next = posix.join(posix.dirname(file), target).replace(/\.js$/, '.d.ts');
      if (!trails.has(next)) trails.set(next, `${trail} > ${next}`);
    }
  }
  return found;
}
