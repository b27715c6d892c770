// The finished text of a snippet, in either language.
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { buildSnippet } from './buildSnippet.js';
import { childrenOf, parse } from './syntax.js';

const BLANK_LINE = '// BLANK LINE';
const style = await resolveConfig('src/index.ts');

export const renderTypeScript = (entry) => format(buildSnippet(entry), { ...style, parser: 'babel-ts' });

/** Takes the types out of a TypeScript snippet. */
export function renderJavaScript(typeScript) {
  // The compiler drops blank lines but keeps comments.
  const marked = withoutOverloads(typeScript).replaceAll('\n\n', `\n\n${BLANK_LINE}\n`);
  const { outputText } = ts.transpileModule(marked, {
    compilerOptions: { target: 'es2022', module: 'esnext' },
  });
  const text = outputText.replaceAll(BLANK_LINE, '').replace('\n', '\n\n');
  return format(text, { ...style, parser: 'babel' });
}

/** Removes overload signatures, which the compiler would drop along with the doc comment above them. */
function withoutOverloads(text) {
  const isSignature = (node) => ts.isFunctionDeclaration(node) && !node.body;
  const signaturesIn = (node) => (isSignature(node) ? [node] : childrenOf(node).flatMap(signaturesIn));
  return signaturesIn(parse(text)).reduceRight(
    (rest, node) => rest.slice(0, node.getStart()) + rest.slice(node.end).trimStart(),
    text,
  );
}
