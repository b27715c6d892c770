// Turns an export's source into one TypeScript function with no imports, below the types that it needs.
import ts from 'typescript';
import { readModule } from '../lib/modules.js';
import { absorbDelegate, nestHelpers } from './assemble.js';
import { helperComment, mainComment } from './comment.js';
import { commentOf, lookUp } from './lookUp.js';
import { mentionsOmitted, newScope, print } from './plainText.js';
import { plainSignatures } from './signatures.js';
import { declarationOf } from './syntax.js';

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
  // An alias is its target under its own name, and no snippet knows of a namespace.
  const target = own.statements[0].declarationList?.declarations[0].initializer.text ?? entry.name;
  const found = lookUp(own.module, target);
  const calls = new RegExp(`(?<!\\w|[^.]\\.)(${entry.namespace}\\.)?${target}(?=[<(:])`, 'g');
  const rename = (text) => text.replaceAll(calls, entry.name);

  const snippet = createSnippet(entry, target, found.module);
  const { helpers, types } = snippet;
  const signatures = plainSignatures(printDeclaration(found, snippet));
  const heading = declarationOf(signatures.at(-1));
  const implementation = nestHelpers(absorbDelegate(signatures.pop(), helpers), helpers);
  const code = [...signatures, implementation].map((text) => `export ${text}`).join('\n');
  const comment = found.isWritten
    ? `${commentOf(found.statements)}\n`
    : mainComment(commentOf(found.statements), heading);

  const blocks = [
    `// ${entry.id}, from Sheaves (MIT licence). Made for plain data.`,
    ...types.values(),
    rename(comment + code),
  ];
  const text = `${blocks.join('\n\n')}\n`;
  const leftOver = /\{@link.*|@snippet.*|@keywords.*/.exec(text);
  if (leftOver) throw new Error(`it would hold "${leftOver}", which means nothing where it is pasted`);
  return text;
}

/** Collects the helpers and types that the printed code asks for. */
function createSnippet(entry, mainName, mainModule) {
  const owners = new Map([[mainName, mainModule.file]]);
  const snippet = {
    name: entry.name,
    helpers: new Map(),
    types: new Map(),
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

/** The overloads that remain, then the implementation. */
function printDeclaration({ module, statements }, snippet) {
  const scope = newScope(module, snippet);
  const isKept = (node) => node === statements.at(-1) || !mentionsOmitted(node, scope);
  return statements.filter(isKept).map((node) => print(node, scope).replace(/^export /, ''));
}
