import { typescriptLanguage } from '@codemirror/lang-javascript';
import { transform } from 'sucrase';

// What goes before and after an expression. None adds a line, so that an error's line is the visitor's.
const SHOWING = ['{ __playground.show((', ')); }'];
const SHOWING_LAST = ['{ __playground.showLast(await (', ')); }'];
const EXPECTING_ERROR = [
  'try { __playground.showUnthrown((',
  ')); } catch (error) { __playground.showError(error); }',
];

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
      const [comment, throws] = /^\s*\/\/ =>( throws)?/.exec(code.slice(to)) ?? [];
      const wrapper = throws ? EXPECTING_ERROR : comment ? SHOWING : from === last.from && SHOWING_LAST;
      if (!wrapper) return true;
      const end = node.firstChild.to;
      edits.push({
        from,
        to,
        text: `${wrapper[0]}${code.slice(from, end)}${wrapper[1]}${code.slice(end, to).replace(';', '')}`,
      });
      return false;
    },
  });
  return edits.reduceRight((rest, { from, to, text }) => rest.slice(0, from) + text + rest.slice(to), code);
}
