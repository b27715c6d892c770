// Turns source files into JavaScript that reads like them, for the .js snippets.
import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { sourceFiles } from './layout.js';
import { parseModule } from './modules.js';

const BLANK_LINE = '// BLANK LINE';

/** Gives a function from a source file to the module of its JavaScript twin. */
export async function readJavaScriptModules() {
  const style = await resolveConfig('src/index.ts');
  const modules = new Map();
  for (const file of sourceFiles().filter((file) => !file.endsWith('/index.ts'))) {
    // The compiler drops blank lines but keeps comments.
    const marked = withoutOverloads(file).replace(/\n\n(?= +\S)/g, `\n${BLANK_LINE}\n`);
    const { outputText } = ts.transpileModule(marked, {
      compilerOptions: { target: 'es2022', module: 'esnext', useDefineForClassFields: false },
    });
    const text = await format(outputText.replaceAll(BLANK_LINE, ''), { ...style, parser: 'babel' });
    modules.set(file, parseModule(file, text));
  }
  return (file) => modules.get(file);
}

/** Removes overload signatures, which the compiler would drop along with the doc comment above them. */
function withoutOverloads(file) {
  let text = readFileSync(file, 'utf8');
  const signatures = [];
  const visit = (node) => {
    const isSignature = (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) && !node.body;
    const isAbstract = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract;
    if (isSignature && !isAbstract) signatures.push(node);
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));

  for (const node of signatures.reverse()) {
    text = text.slice(0, node.getStart()) + text.slice(node.end).trimStart();
  }
  return text;
}
