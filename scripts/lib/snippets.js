// Joins a function and the helpers that it needs into one file with no imports.
import { findDeclaration, mentionedNames, readModule } from './modules.js';

/** `read` gives a file's module: the TypeScript source by default, or its JavaScript twin. */
export function buildSnippet({ file, name, id }, read = readModule) {
  const owners = new Map();
  const functions = [];
  // Constants and classes are not hoisted, so each comes after all that it mentions.
  const others = [];

  const include = (from, wanted) => {
    const found = findDeclaration(from, wanted, read);
    if (!found || owners.get(wanted) === found.module.file) return;
    if (owners.has(wanted)) {
      throw new Error(
        `The snippet of ${id} needs ${wanted} from ${owners.get(wanted)} and ${found.module.file}`,
      );
    }
    owners.set(wanted, found.module.file);

    const text = found.statements.map((statement) => printStatement(statement, wanted === name)).join('\n');
    const isFunction = /^(export )?(async )?function\b/.test(found.statements[0].getText());
    if (isFunction) functions.push(text);
    for (const statement of found.statements) {
      for (const mentioned of mentionedNames(statement)) include(found.module, mentioned);
    }
    if (!isFunction) others.push(text);
  };
  include(read(file), name);

  const body = [...functions.slice(0, 1), ...others, ...functions.slice(1)]
    .join('\n\n')
    .replace(/\{@link ([\w.]+)\}/g, '`$1`')
    .replace(/^ \* .*/gm, (line) => line.replaceAll(`${id}(`, `${name}(`));
  return `// ${id}, from Sheaves (MIT licence)\n\n${body}\n`;
}

function printStatement(statement, isExported) {
  const comments = statement.getFullText().slice(0, statement.getLeadingTriviaWidth()).trimStart();
  return comments + (isExported ? statement.getText() : statement.getText().replace(/^export /, ''));
}
