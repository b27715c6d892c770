// Turns the `// =>` comments of an example into checks.
import ts from 'typescript';

/**
 * Replaces each statement that has a result, and that result, with `write(actual, expected)`. A result is a
 * JavaScript expression or `throws SomeError`. It follows its statement, on the same line or the next, and may
 * go on over further comment lines that are indented or close a bracket.
 */
export function rewriteResults(code, write) {
  const edits = [];
  const visit = (node) => {
    const result =
      ts.isExpressionStatement(node) &&
      /^\s*\/\/ => (.*(?:\n *\/\/(?: {2,}| [\]})]).*)*)/.exec(code.slice(node.end));
    if (result)
      edits.push({ node, end: node.end + result[0].length, expected: result[1].replace(/\n *\/\//g, '\n') });
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest, true));

  if (edits.length !== countResults(code)) {
    throw new Error(`Each "// =>" must follow an expression statement:\n${code}`);
  }
  return edits.reduceRight(
    (text, { node, end, expected }) =>
      text.slice(0, node.getStart()) + write(node.expression.getText(), expected) + text.slice(end),
    code,
  );
}

const countResults = (code) => code.split('// =>').length - 1;

/** Compiles an example to code that calls `__same(actual, expected)` for each result. */
export function compileExample(code) {
  const body = rewriteResults(code, (actual, expected) => {
    const error = /^throws (\w+)$/.exec(expected)?.[1];
    return error
      ? `{ let thrown; try { ${actual}; } catch (error) { thrown = error.name; } __same(thrown, '${error}'); }`
      : `__same(${actual}, ${expected});`;
  });
  return { body, checks: countResults(code) };
}
