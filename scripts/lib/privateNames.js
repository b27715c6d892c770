// The property names that no user can rely on, which the single files may shorten.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { sourceFiles } from './layout.js';

/** These files describe objects that come from outside: streams, signals, and another copy's containers. */
const FOREIGN = /\/(asyncTypes|readSource|superviseRun|container)\.ts$/;

const isHidden = (member) =>
  ts.getCombinedModifierFlags(member) & (ts.ModifierFlags.Private | ts.ModifierFlags.Protected);

function memberNames(file) {
  return ts
    .createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true)
    .statements.filter((node) => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node))
    .flatMap(({ members }) => members.filter((member) => file.includes('/internal/') || isHidden(member)))
    .flatMap(({ name }) => (name && ts.isIdentifier(name) ? [name.text] : []));
}

/**
 * A name is shortened wherever it occurs, so one that is public too, in any role, or that is ever
 * written as a string, is left out. Terser itself keeps the names of the language and the DOM.
 */
export function privateNames() {
  const files = sourceFiles();
  const kept = new Set([
    'pull', // A ReadableStream calls it, and terser does not know that.
    ...readFileSync('docs/api.txt', 'utf8').match(/\w+/g),
    ...files.flatMap((file) => readFileSync(file, 'utf8').match(/(?<=')\w+(?=')/g) ?? []),
    ...files.filter((file) => FOREIGN.test(file)).flatMap(memberNames),
  ]);
  return [...new Set(files.flatMap(memberNames))].filter((name) => !kept.has(name));
}
