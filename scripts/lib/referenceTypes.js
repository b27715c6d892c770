// Decides where the reference defines each type that a signature names. An export's page has the types that its users
// write, such as options. The rest, which the compiler works out, share one page.
import { posix } from 'node:path';
import ts from 'typescript';
import { describe } from './docs.js';
import { findDeclaration, readModule } from './modules.js';

export const TYPES_PAGE = 'types.md';

const declaresType = (node) =>
  ts.isTypeAliasDeclaration(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isClassDeclaration(node) ||
  // A `declare const` exists for its type alone.
  node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword);

const isComputed = (node) =>
  ts.isConditionalTypeNode(node) || ts.isMappedTypeNode(node) || Boolean(ts.forEachChild(node, isComputed));

/** The docs of the library's types that a signature names, apart from `owner`: the doc itself, or a member's class. */
export function typesNamedBy(doc, owner = doc) {
  // An inherited member has names from the file of its base class, and type arguments from the owner's.
  const modules = [doc, owner].map(({ node }) => readModule(node.getSourceFile().fileName));
  const code = (doc.inheritedAs ?? doc.signature).replace(/\/\*.*?\*\/|\/\/.*?\n/gs, '');
  return [...new Set(code.match(/\b[A-Z]\w*/g))].flatMap((name) => {
    const found = modules.map((module) => findDeclaration(module, name)).find(Boolean);
    const node = found?.statements[0];
    return node && node !== owner.node && declaresType(node) ? [describe(found.module, name)] : [];
  });
}

/** Adds to some docs the types that they and their members name, and so on, as long as those pass the test. */
function withNamedTypes(docs, test) {
  const found = new Map(docs.map((doc) => [doc.node, doc]));
  for (const owner of found.values()) {
    const named = [owner, ...owner.members].flatMap((doc) => typesNamedBy(doc, owner));
    for (const type of named.filter(test)) found.set(type.node, type);
  }
  return [...found.values()];
}

function typesOfExport({ docs }) {
  const written = docs.types.filter(({ node }) => !ts.isTypeAliasDeclaration(node) || !isComputed(node));
  return withNamedTypes([docs, ...written], ({ name }) => name.endsWith('Options')).slice(1);
}

/** Takes the exports, each with its `page` and `docs`. Tells which types a page defines, and how to link to a type. */
export function placeTypes(entries) {
  const byPage = new Map(entries.map((entry) => [entry.page, typesOfExport(entry)]));
  const shown = [...entries.map(({ docs }) => docs), ...[...byPage.values()].flat()];
  const isUnplaced = (type) => !shown.some(({ node }) => node === type.node);
  const shared = withNamedTypes(shown, isUnplaced).filter(isUnplaced);
  byPage.set(
    TYPES_PAGE,
    shared.toSorted((a, b) => a.name.localeCompare(b.name, 'en')),
  );

  function addressOf(type, from) {
    const isIt = ({ node }) => node === type.node;
    const container = entries.find(({ docs }) => isIt(docs));
    if (container) return posix.relative(posix.dirname(from), container.page);

    const page = [from, ...byPage.keys()].find((candidate) => byPage.get(candidate).some(isIt));
    // Two files may each have a type of one name. Markdown numbers the anchors of such headings.
    const place = byPage
      .get(page)
      .filter(({ name }) => name === type.name)
      .findIndex(isIt);
    const anchor = `#${type.name.toLowerCase()}${place > 0 ? `-${place}` : ''}`;
    return page === from ? anchor : posix.relative(posix.dirname(from), page) + anchor;
  }
  return { definedOn: (page) => byPage.get(page), addressOf };
}
