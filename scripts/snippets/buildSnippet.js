// Turns an export's source into one TypeScript function with no imports, below the types that it needs.
import ts from 'typescript';
import { readModule } from '../lib/modules.js';
import { absorbDelegate, interfaceOf, nestHelpers, renameClass } from './assemble.js';
import { helperComment, mainComment } from './comment.js';
import { lookUp } from './directives.js';
import { mentionsOmitted, newScope, print } from './plainText.js';

const commentOf = ([node]) => node.jsDoc?.at(-1).getText() ?? '';
const isType = ([node]) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);

/** The snippet's text, not yet formatted. */
export function buildSnippet(entry) {
  try {
    return writeSnippet(entry);
  } catch (error) {
    throw new Error(`The snippet of ${entry.id} cannot be made: ${error.message}`, { cause: error });
  }
}

function writeSnippet(entry) {
  const own = lookUp(readModule(entry.file), entry.name);
  // An alias is its target's code under its own name and comment.
  const target = own.statements[0].declarationList?.declarations[0].initializer.text;
  const { module, statements } = target ? lookUp(own.module, target) : own;

  const snippet = createSnippet(entry, target ?? entry.name, module);
  const signatures = printDeclaration({ module, statements }, snippet).map((text) =>
    target ? text.replaceAll(new RegExp(`\\b${target}\\b`, 'g'), entry.name) : text,
  );
  const { helpers, types, losses } = snippet;
  let implementation = nestHelpers(absorbDelegate(signatures.pop(), helpers, snippet), helpers);
  const returned = statements.at(-1).type?.typeName?.text;
  const faces = helpers.has(returned) ? [interfaceOf(helpers.get(returned))] : [];
  if (faces.length > 0) implementation = renameClass(implementation, returned);
  const main = [...signatures, implementation].map((text) => `export ${text}`).join('\n');

  const note = losses.size > 0 ? ` Leaves out: ${[...losses].join('; ')}.` : '';
  const comment = mainComment(commentOf(own.statements), statements.at(-1), entry);
  const blocks = [
    `// ${entry.id}, from Sheaves (MIT licence).${note}`,
    ...usedTypes(types, main),
    ...faces,
    comment + main,
  ];
  return `${blocks.join('\n\n')}\n`;
}

/** Collects the helpers and types that the printed code asks for. */
function createSnippet(entry, mainName, mainModule) {
  const owners = new Map([[mainName, mainModule.file]]);
  const snippet = {
    id: entry.id,
    helpers: new Map(),
    types: new Map(),
    losses: new Set(),
    loses: (loss) => loss && snippet.losses.add(loss),
    needs(name, found) {
      if (owners.get(name) === found.module.file) return;
      if (owners.has(name))
        throw new Error(`${name} is in both ${owners.get(name)} and ${found.module.file}`);
      owners.set(name, found.module.file);
      const list = isType(found.statements) ? snippet.types : snippet.helpers;
      // Functions are listed as they are first called. A constant must follow the constants that it is made of.
      if (ts.isFunctionDeclaration(found.statements[0])) list.set(name, '');
      const text = printDeclaration(found, snippet).join('\n');
      list.set(name, helperComment(commentOf(found.statements)) + text);
    },
  };
  return snippet;
}

/** The overloads that remain, then the implementation. A lone overload that only repeats it is left out. */
function printDeclaration({ module, statements }, snippet) {
  const scope = newScope(module, snippet);
  const isKept = (node) => node === statements.at(-1) || !mentionsOmitted(node, scope);
  const texts = statements.filter(isKept).map((node) => print(node, scope).replace(/^export /, ''));
  const compact = (text) => text.replace(/ = [^,)]+|[\s(),;?]/g, '');
  const repeats = texts.length === 2 && compact(texts[1]).startsWith(`${compact(texts[0])}{`);
  return repeats ? texts.slice(1) : texts;
}

/** Drops the types that only an absorbed helper's signature asked for. */
function usedTypes(types, code) {
  const used = new Set();
  const visit = (text) => {
    for (const word of text.replace(/\/\*[^]*?\*\//g, '').match(/\w+/g)) {
      if (types.has(word) && !used.has(word)) visit(used.add(word) && types.get(word));
    }
  };
  visit(code);
  return [...types].filter(([name]) => used.has(name)).map(([, text]) => text);
}
