// What a name stands for in a snippet. docs/contributing.md gives the rules.
import { existsSync } from 'node:fs';
import { findDeclaration, readModule } from '../lib/modules.js';

export const commentOf = ([node]) => node.jsDoc?.at(-1).getText() ?? '';

/** Where the written version of a name that `file` declares would be. */
const writtenFileOf = (file, name) => `src/${file.split('/')[1]}/snippets/${name}.ts`;

/**
 * Follows a name to `{ module, statements, isWritten, omitted }`, or gives `undefined` for a global or a local. A written
 * version takes the place of the package's.
 */
export function lookUp(from, name) {
  const found = findDeclaration(from, name);
  if (!found) return undefined;
  const { file } = found.module;
  if (file.includes('/snippets/')) return { ...found, isWritten: file.endsWith(`/${name}.ts`) };
  const written = writtenFileOf(file, name);
  if (existsSync(written)) return lookUp(readModule(written), name);

  const tag = /@snippet\b *(.*?)(?: \*\/)?$/m.exec(commentOf(found.statements))?.[1];
  if (![undefined, 'omit', 'keep'].includes(tag)) throw new Error(`${file}: "@snippet ${tag}" means nothing`);
  const isCheck = /^assert[A-Z]/.test(name) && tag !== 'keep';
  return { ...found, omitted: tag === 'omit' || isCheck || file.includes('/fast/') };
}
