// Finds and removes the lines by which a function hands over to its tuned version. The benchmark and the tests both
// hold a tuned version against what is left.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { resolveImport, sourceFiles } from '../../scripts/lib/layout.js';

const isTuned = (file) => file.includes('/fast/');

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles.map(({ fileName }) => resolveImport(file, fileName));
}

/** Whether a file leads into a `fast/` folder itself. */
export const handsOver = (file) => !isTuned(file) && importsOf(file).some(isTuned);

export const filesThatHandOver = () => sourceFiles().filter(handsOver);

/**
 * The files that stand between an export and its tuned version: its own, and helpers in its folder's `internal/`.
 * Other exports and shared helpers are left out, since their tuned versions are measured apart.
 */
export function filesOfBody({ file, folder }) {
  const leadsToTuned = new Map();
  function visit(current) {
    if (!leadsToTuned.has(current)) {
      const helpers = importsOf(current).filter((helper) => helper.startsWith(`src/${folder}/internal/`));
      leadsToTuned.set(current, helpers.map(visit).includes(true) || handsOver(current));
    }
    return leadsToTuned.get(current);
  }
  visit(file);
  return [...leadsToTuned.keys()].filter((visited) => leadsToTuned.get(visited));
}

/** A file as JavaScript, without each statement that names something from `fast/` or a variable made from that. */
export function compileWithoutHandOvers(file, module) {
  return ts.transpileModule(readFileSync(file, 'utf8'), {
    fileName: file,
    compilerOptions: { target: 'es2022', module, useDefineForClassFields: false },
    transformers: { before: [(context) => (source) => dropHandOvers(source, context)] },
  }).outputText;
}

function dropHandOvers(source, context) {
  const tuned = new Set();
  const namesTuned = (node) => {
    if (ts.isIdentifier(node)) return tuned.has(node.text);
    if (ts.isPropertyAccessExpression(node)) return namesTuned(node.expression);
    return !ts.isBlock(node) && ts.forEachChild(node, namesTuned);
  };
  const declare = (node) =>
    ts.isIdentifier(node) ? void tuned.add(node.text) : ts.forEachChild(node, declare);
  const nothing = () => ts.factory.createEmptyStatement();

  function visit(node) {
    if (ts.isImportDeclaration(node) && isTuned(node.moduleSpecifier.text)) {
      declare(node.importClause);
      return undefined;
    }
    if (ts.isIfStatement(node) && namesTuned(node.expression)) {
      return node.elseStatement ? visit(node.elseStatement) : nothing();
    }
    if (ts.isVariableStatement(node) && namesTuned(node)) {
      for (const { name } of node.declarationList.declarations) declare(name);
      return nothing();
    }
    if ((ts.isReturnStatement(node) || ts.isExpressionStatement(node)) && namesTuned(node)) return nothing();
    return ts.visitEachChild(node, visit, context);
  }
  return visit(source);
}
