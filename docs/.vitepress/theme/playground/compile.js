import { typescriptLanguage } from '@codemirror/lang-javascript';
import { transform } from 'sucrase';

/**
 * Turns a module, in JavaScript or TypeScript, into the body of an async function. That body calls `require` for its
 * imports, and `__playground` to show its last expression and each that has a `// =>` after it.
 */
export function compile(code) {
  // First as it was typed, so that a syntax error has the right place.
  const options = { transforms: ['typescript', 'imports'], disableESTransforms: true };
  transform(code, options);
  return transform(showingResults(code), options).code;
}

function showingResults(code) {
  const tree = typescriptLanguage.parser.parse(code);
  let last = tree.topNode.lastChild;
  while (last?.type.isSkipped) last = last.prevSibling;

  const edits = [];
  tree.iterate({
    enter({ name, from, to, node }) {
      if (name !== 'ExpressionStatement') return true;
      const expression = code.slice(node.firstChild.from, node.firstChild.to);
      const [comment, throws] = /^\s*\/\/ =>( throws)?/.exec(code.slice(to)) ?? [];
      let text;
      if (throws) text = `try { ${expression}; } catch (error) { __playground.showError(error); }`;
      else if (comment) text = `{ __playground.show((${expression})); }`;
      else if (from === last.from) text = `{ __playground.showLast(await (${expression})); }`;
      if (text) edits.push({ from, to, text });
      return !text;
    },
  });
  return edits.reduceRight((rest, { from, to, text }) => rest.slice(0, from) + text + rest.slice(to), code);
}
