import { cpSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { examplesOf } from '../../scripts/lib/docs.js';
import { compileExample } from '../../scripts/lib/examples.js';
import { listExports } from '../../scripts/lib/layout.js';
import { consumer, evaluate, installed, node, write } from './support/consumer';

const functions = listExports().filter(({ isClass }) => !isClass);

/** Runs each function's examples with the snippet in its place, and gives the number of results that it checked. */
function runExamples(folder) {
  const cases = functions.map((entry) => ({ ...entry, examples: examplesOf(entry).map(compileExample) }));
  return evaluate(
    `run-${folder}.mjs`,
    `import { deepStrictEqual } from 'node:assert';
    import * as library from 'sheaves';
    import { runExample } from '${pathToFileURL(resolve('scripts/lib/runExample.js'))}';
    let checked = 0;
    for (const { name, namespace, path, examples } of ${JSON.stringify(cases)}) {
      const snippet = { ...(await import('./${folder}/' + path + '.js')) };
      deepStrictEqual(Object.keys(snippet), [name]);
      const scope = { ...library, ...(namespace ? { [namespace]: { ...library[namespace], ...snippet } } : snippet) };
      for (const example of examples) await runExample(example, scope, (a, b) => (checked++, deepStrictEqual(a, b)));
    }
    console.log(checked);`,
  );
}

describe('the snippets', () => {
  beforeAll(() => cpSync(`${installed}/dist/snippets`, `${consumer}/pasted`, { recursive: true }));

  it('have the doc comment and no import', () => {
    const faulty = functions
      .flatMap(({ path }) => [`${path}.ts`, `${path}.js`])
      .filter((file) => {
        const text = readFileSync(`${consumer}/pasted/${file}`, 'utf8');
        return !text.includes('@example') || /^import\b|\b(import|require)\(/m.test(text);
      });
    expect(faulty).toEqual([]);
  });

  it("give their examples' results in JavaScript", () => {
    expect(runExamples('pasted')).toBeGreaterThanOrEqual(functions.length);
  });

  it("compile under strict with nothing unused, and then give their examples' results", () => {
    const compilerOptions = {
      strict: true,
      noUnusedLocals: true,
      target: 'es2022',
      module: 'nodenext',
      lib: ['es2022', 'dom'],
      types: [],
      rootDir: '.',
      outDir: '../compiled',
    };
    const config = write('pasted/tsconfig.json', JSON.stringify({ compilerOptions }));
    node(resolve('node_modules/typescript/bin/tsc'), '-p', config);
    expect(runExamples('compiled')).toBeGreaterThanOrEqual(functions.length);
  });
});
