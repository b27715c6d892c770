// Reads a source file as a list of imports and top-level declarations.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { resolveImport } from './layout.js';

const cache = new Map();

export function readModule(file) {
  if (!cache.has(file)) cache.set(file, parseModule(file, readFileSync(file, 'utf8')));
  return cache.get(file);
}

/**
 * `imports` maps a name to the file that it comes from. `declarations` maps a name to its statements, of which
 * an overloaded function has several. `values` and `types` are the exported names.
 */
function parseModule(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const module = { file, imports: new Map(), declarations: new Map(), values: new Set(), types: new Set() };

  for (const statement of source.statements) {
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) {
      readBindings(module, statement);
      continue;
    }
    const names = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations.map((declaration) => declaration.name.text)
      : [statement.name?.text];
    if (names.length !== 1 || !names[0]) {
      throw new Error(`${file}: a top-level statement must declare one name: ${statement.getText()}`);
    }
    const [name] = names;
    module.declarations.set(name, [...(module.declarations.get(name) ?? []), statement]);
    if (statement.modifiers?.some((modifier) => modifier.kind === ts.SyntaxKind.ExportKeyword)) {
      const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
      (isType ? module.types : module.values).add(name);
    }
  }
  return module;
}

function readBindings(module, statement) {
  const isExport = ts.isExportDeclaration(statement);
  const bindings = isExport ? statement.exportClause : statement.importClause?.namedBindings;
  const specifier = statement.moduleSpecifier?.text;
  if (!bindings?.elements || bindings.elements.some((element) => element.propertyName)) {
    throw new Error(`${module.file}: snippets need plain named imports: ${statement.getText()}`);
  }
  for (const { name } of bindings.elements) {
    if (specifier) module.imports.set(name.text, resolveImport(module.file, specifier));
    if (isExport) (statement.isTypeOnly ? module.types : module.values).add(name.text);
  }
}

/** Follows a name through imports to `{ module, statements }`, or gives `undefined` for a global or a local. */
export function findDeclaration(module, name) {
  if (module.declarations.has(name)) return { module, statements: module.declarations.get(name) };
  return module.imports.has(name) ? findDeclaration(readModule(module.imports.get(name)), name) : undefined;
}

/** Whether an identifier refers to something, as opposed to declaring it or naming a property. */
export function isReference(node) {
  const { parent } = node;
  if (parent.propertyName === node || (parent.right === node && ts.isQualifiedName(parent))) return false;
  return parent.name !== node || ts.isShorthandPropertyAssignment(parent);
}

/** The names that a statement mentions, property names aside. */
export function mentionedNames(statement) {
  const names = new Set();
  const visit = (node) => {
    if (ts.isIdentifier(node) && isReference(node)) names.add(node.text);
    ts.forEachChild(node, visit);
  };
  visit(statement);
  return names;
}
