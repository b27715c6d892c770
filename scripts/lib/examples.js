// Turns the `// =>` comments of an example into checks.
import ts from 'typescript';

/**
 * Compiles an example to the body of an async function of `scope` (the names that it may use) and
 * `same(actual, expected)`. A result is a JavaScript expression or `throws SomeError`. It follows its statement,
 * on the same line or the next, and may go on over further comment lines that are indented or close a bracket.
 */
export function compileExample(code) {
  const source = ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    const result =
      ts.isExpressionStatement(node) &&
      /^\s*\/\/ => (.*(?:\n *\/\/(?: {2,}| [\]})]).*)*)/.exec(code.slice(node.end));
    if (result) edits.push({ node, expected: result[1].replace(/\n *\/\//g, '\n') });
    else ts.forEachChild(node, visit);
  };
  visit(source);

  if (edits.length !== code.split('// =>').length - 1) {
    throw new Error(`Each "// =>" must follow an expression statement:\n${code}`);
  }
  let body = code;
  for (const { node, expected } of edits.reverse()) {
    const actual = node.expression.getText();
    const error = /^throws (\w+)$/.exec(expected)?.[1];
    const check = error
      ? `{ let thrown; try { ${actual}; } catch (error) { thrown = error.name; } __same(thrown, '${error}'); }`
      : `__same(${actual}, ${expected});`;
    body = body.slice(0, node.getStart()) + check + body.slice(node.end);
  }
  return { body, checks: edits.length };
}
