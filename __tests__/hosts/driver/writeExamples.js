// Writes the examples of the docs as modules, since several hosts cannot evaluate text.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { examplesOf } from '../../../scripts/lib/docs.js';
import { compileExample } from '../../../scripts/lib/examples.js';
import { listExports } from '../../../scripts/lib/layout.js';

/** Fills a folder with modules. Its index.js exports every example, as `{ name, code, checks, run }`. */
export function writeExamples(folder) {
  const pages = ['README.md', ...readdirSync('docs').map((file) => `docs/${file}`)];
  const modules = [commentModule(), ...pages.filter((page) => page.endsWith('.md')).flatMap(guideModules)];

  mkdirSync(folder);
  for (const { file, text } of modules) writeFileSync(join(folder, file), text);
  const imports = modules.map(({ file }, index) => `import list${index} from './${file}';`);
  const lists = modules.map((_, index) => `...list${index}`);
  writeFileSync(join(folder, 'index.js'), `${imports.join('\n')}\nexport default [${lists}];`);
}

function commentModule() {
  const entries = listExports();
  const names = new Set(entries.map(({ name, namespace }) => namespace ?? name));
  const examples = entries.flatMap((entry) => examplesOf(entry).map((code) => exampleText(entry.id, code)));
  const text = `import * as sheaves from 'sheaves';
    const { ${[...names]} } = sheaves;
    export default [${examples}];`;
  return { file: 'comments.js', text };
}

/** A page's `js` blocks make one ES module, and its `cjs` blocks one CommonJS file. */
function guideModules(page) {
  return Object.entries({ js: 'export default', cjs: 'module.exports =' }).flatMap(([language, exporter]) => {
    const fence = new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm');
    const blocks = Array.from(readFileSync(page, 'utf8').matchAll(fence), (match) => parseBlock(match[1]));
    if (blocks.length === 0) return [];
    const examples = blocks.map((_, index) =>
      exampleText(`${page}, block ${index + 1}`, standalone(blocks, index)),
    );
    const text = `${blocks.flatMap(({ imports }) => imports).join('\n')}\n${exporter} [${examples}];`;
    return { file: `${page.replace('/', '-')}.${language}`, text };
  });
}

function parseBlock(text) {
  const source = ts.createSourceFile('block.js', text, ts.ScriptTarget.Latest, true);
  const imports = source.statements.filter(ts.isImportDeclaration).map((node) => node.getText());
  const declarations = source.statements
    .flatMap((node) => node.declarationList?.declarations ?? [node])
    .filter((node) => node.name);
  return {
    imports,
    code: imports.reduce((code, line) => code.replace(line, ''), text),
    declared: declarations.flatMap(({ name }) => variablesIn(name)),
    used: variablesIn(source),
  };
}

function variablesIn(node) {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isPropertyAccessExpression(node)) return variablesIn(node.expression);
  if (ts.isPropertyAssignment(node)) return variablesIn(node.initializer);
  return node.getChildren().flatMap(variablesIn);
}

/** A block, after the earlier ones whose variables it uses. One that a host cannot run then hides no other. */
function standalone(blocks, index) {
  const needed = [blocks[index]];
  for (const block of blocks.slice(0, index).reverse()) {
    if (needed.some(({ used }) => block.declared.some((name) => used.includes(name)))) needed.unshift(block);
  }
  return needed.map(({ code }) => code).join('\n');
}

function exampleText(name, code) {
  const { body, checks } = compileExample(code);
  return `{ ...${JSON.stringify({ name, code, checks })}, async run(__same) {\n${body}\n} }\n`;
}
