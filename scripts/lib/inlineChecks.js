// Writes argument checks out in place in a built module. Minifiers do not inline a function that throws, so the
// call, the parameters and the import would otherwise be a tenth of what a small function adds to a bundle.
import ts from 'typescript';

const parse = (code) => ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);

function descendants(node, found = []) {
  node.forEachChild((child) => {
    found.push(child);
    descendants(child, found);
  });
  return found;
}

/** The text of a node, with some of the nodes inside it replaced. `edits` holds `[node, text]` in source order. */
function rewrite(node, edits) {
  const { text } = node.getSourceFile();
  let result = '';
  let position = node.getStart();
  for (const [target, replacement] of edits) {
    result += text.slice(position, target.getStart()) + replacement;
    position = target.end;
  }
  return result + text.slice(position, node.end);
}

/** A check is a module's only declaration: an `assert…` function that is one `if` statement. */
function checkIn(code) {
  const [declaration, ...rest] = parse(code).statements.filter((node) => !ts.isExportDeclaration(node));
  if (!declaration || rest.length > 0 || !ts.isFunctionDeclaration(declaration)) return undefined;
  const { name, parameters, body } = declaration;
  const isCheck =
    name.text.startsWith('assert') &&
    parameters.every(({ initializer }) => !initializer) &&
    body.statements.length === 1 &&
    ts.isIfStatement(body.statements[0]);
  return isCheck ? declaration : undefined;
}

function expand({ parameters, body }, call) {
  const argumentFor = new Map(
    parameters.map(({ name }, index) => [name.text, call.arguments[index].getText()]),
  );
  const [check] = body.statements;
  const edits = descendants(check)
    .filter((node) => ts.isIdentifier(node) && node.parent.name !== node && argumentFor.has(node.text))
    .map((node) => [node, argumentFor.get(node.text)]);
  const text = rewrite(check, edits).replace(/\$\{['"]([\w.]+)['"]\}/g, '$1');
  // As the branch of another `if`, it must not take that one's `else`.
  return ts.isBlock(call.parent.parent) ? text : `{ ${text} }`;
}

/** An argument is repeated in the expansion, so it must be a name, a property or a string. */
const isPlainCall = (node) =>
  ts.isCallExpression(node) &&
  ts.isExpressionStatement(node.parent) &&
  node.arguments.every((argument) => /^[\w.'"]+$/.test(argument.getText()));

/** Two spellings that mean the same here, and that minifiers leave alone. */
export const shorten = (code) =>
  code
    .replace(/\bnew (TypeError|RangeError)\(/g, '$1(')
    .replace(/(^ *|for \(|for await \()const /gm, '$1let ');

/** `readImport` gives the code of the module that an import specifier means. */
export function inlineChecks(code, readImport) {
  const file = parse(code);
  const nodes = descendants(file);
  const edits = file.statements.filter(ts.isImportDeclaration).flatMap((declaration) => {
    const check = checkIn(readImport(declaration.moduleSpecifier.text));
    const uses = nodes.filter(
      (node) => ts.isIdentifier(node) && node.text === check?.name.text && !ts.isImportSpecifier(node.parent),
    );
    if (!check || !uses.every(({ parent }) => isPlainCall(parent))) return [];
    return [[declaration, ''], ...uses.map(({ parent }) => [parent.parent, expand(check, parent)])];
  });
  edits.sort(([a], [b]) => a.end - b.end);
  const inlined = (code.slice(0, file.getStart()) + rewrite(file, edits)).trimStart();
  return shorten(inlined);
}
