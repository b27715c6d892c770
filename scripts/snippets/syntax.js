// Small questions about syntax trees.
import ts from 'typescript';

export const parse = (text) => ts.createSourceFile('snippet.ts', text, ts.ScriptTarget.Latest, true);

export const declarationOf = (text) => parse(text).statements.at(-1);

export function childrenOf(node) {
  const children = [];
  ts.forEachChild(node, (child) => void children.push(child));
  return children;
}

export const namesIn = (node) => (ts.isIdentifier(node) ? [node] : childrenOf(node).flatMap(namesIn));

/** The comments and blank lines before a node. */
export const triviaOf = (node) => node.getFullText().slice(0, node.getLeadingTriviaWidth());

/** The names that a parameter or a variable statement declares. */
export function declaredNames(node) {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(declaredNames);
  if (!node.name) return [];
  return ts.isIdentifier(node.name) ? [node.name.text] : node.name.elements.flatMap(declaredNames);
}

/** Whether a statement is `if (…) throw …`, with or without braces. */
export function isCheck(node) {
  if (!ts.isIfStatement(node) || node.elseStatement) return false;
  const statements = node.thenStatement.statements ?? [node.thenStatement];
  return statements.length === 1 && ts.isThrowStatement(statements[0]);
}

/** Whether an expression can be repeated, and stand anywhere without brackets. */
export const isSimple = (node) =>
  ts.isIdentifier(node) ||
  ts.isLiteralExpression(node) ||
  (ts.isPropertyAccessExpression(node) && isSimple(node.expression));
