// What a helper says about its part in a snippet. docs/contributing.md describes the tag.
import { findDeclaration } from '../lib/modules.js';

const TAG = /@snippet (?:omit|as (.+?))(?: - (.+?))?(?: \*\/)?$/m;

/**
 * Follows a name to `{ module, statements, omitted, replacement, loss }`, or gives `undefined` for a global or a
 * local. `loss` is what the first line of a snippet says that it leaves out.
 */
export function lookUp(module, name) {
  const found = findDeclaration(module, name);
  if (!found) return undefined;
  if (found.module.file.includes('/fast/')) return { ...found, omitted: true };
  const [tag, replacement, loss] = TAG.exec(found.statements[0].jsDoc?.at(-1).getText() ?? '') ?? [];
  return { ...found, omitted: Boolean(tag) && !replacement, replacement, loss };
}
