// The snippets as they ship. __tests__/snippets/ holds each to the package on many more inputs.
import { cpSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { compileExample } from '../../scripts/lib/examples.js';
import { isInLite, listExports } from '../../scripts/lib/layout.js';
import { exampleOf } from '../support/exampleOf';
import { consumer, evaluate, installed, node, run, write } from './support/consumer';

const functions = listExports().filter(({ isClass }) => !isClass);
const tsc = resolve('node_modules/typescript/bin/tsc');
const read = (file) => readFileSync(`${installed}/dist/snippets/${file}`, 'utf8');

/** The names that can share a module: the flat ones, and those of each namespace. */
const groups = ['flat', 'maps', 'iter', 'asyncIter'].map((group) => [
  group,
  functions.filter(({ namespace = 'flat' }) => namespace === group),
]);

/**
 * Runs each snippet's own example, with nothing else of ours in scope, and gives the number of results that it checked.
 * `load` is the code that gives the module for a `path`.
 */
function runExamples(entries, load) {
  const cases = entries.map(({ name, path }) => ({
    name,
    path,
    example: compileExample(exampleOf(read(`${path}.js`))),
  }));
  return evaluate(
    'run-examples.mjs',
    `import { deepStrictEqual } from 'node:assert';
    import { createRequire } from 'node:module';
    import { runExample } from '${pathToFileURL(resolve('scripts/lib/runExample.js'))}';
    const require = createRequire(import.meta.url);
    let checked = 0;
    for (const { name, path, example } of ${JSON.stringify(cases)}) {
      const scope = { [name]: (await ${load})[name] };
      await runExample(example, scope, (a, b) => (deepStrictEqual(a, b), checked++)).catch((error) => {
        throw new Error(path, { cause: error });
      });
    }
    console.log(checked);`,
  );
}

describe('the snippets', () => {
  beforeAll(() => cpSync(`${installed}/dist/snippets`, `${consumer}/pasted`, { recursive: true }));

  it('have the doc comment, and no import and no tag of ours', () => {
    const faulty = functions
      .flatMap(({ path }) => [`${path}.ts`, `${path}.js`])
      .filter(
        (file) =>
          !read(file).includes('@example') ||
          /^import\b|\b(import|require)\(|@keywords|@snippet|@link/m.test(read(file)),
      );
    expect(faulty).toEqual([]);
  });

  it('name no namespace in an error, since the reader has none', () => {
    const faulty = functions.filter(({ path }) => /['`](maps|iter|asyncIter)\.\w+:/.test(read(`${path}.js`)));
    expect(faulty.map(({ id }) => id)).toEqual([]);
  });

  it('declare one top-level name in JavaScript', () => {
    const declarations = ({ path }) =>
      ts.createSourceFile('a.js', read(`${path}.js`), ts.ScriptTarget.Latest).statements;
    expect(functions.filter((entry) => declarations(entry).length !== 1).map(({ id }) => id)).toEqual([]);
  });

  it("give their examples' results in JavaScript", () => {
    expect(runExamples(functions, `import('./pasted/' + path + '.js')`)).toBeGreaterThanOrEqual(
      functions.length,
    );
  });

  it.each(['import', 'require'])("give their examples' results from sheaves/lite, by %s", (load) => {
    const flat = functions.filter(isInLite);
    expect(runExamples(flat, `${load}('sheaves/lite')`)).toBeGreaterThanOrEqual(flat.length);
  });

  it('agree on the text of each type that they share, so that any of them can be joined', () => {
    const joined = new Set(functions.flatMap(({ path }) => read(`${path}.ts`).split(/\n\n(?=\S)/)));
    const names = [...joined].flatMap(
      (block) => /^(?:export )?(?:type|interface) (\w+)/m.exec(block)?.[1] ?? [],
    );
    expect(names.length).toBeGreaterThan(0);
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  });

  it.each(groups)('load as one file when the %s ones are pasted end to end', (group, entries) => {
    write(`together/${group}.js`, entries.map(({ path }) => read(`${path}.js`)).join(''));
    const program = `console.log(JSON.stringify(Object.keys(await import('./${group}.js'))));`;
    expect(evaluate(`together/load-${group}.js`, program)).toEqual(entries.map(({ name }) => name).sort());
  });

  it("compile, alone and joined, under what `tsc --init` writes, and then give their examples' results", () => {
    for (const [group, entries] of groups) {
      const joined = node(`${installed}/dist/cli.js`, 'snippet', ...entries.map(({ path }) => path));
      write(`pasted/all-${group}.ts`, joined);
    }
    run(process.execPath, [tsc, '--init'], `${consumer}/pasted`);
    node(tsc, '-p', 'pasted', '--noUnusedLocals', '--outDir', 'compiled');
    expect(runExamples(functions, `import('./compiled/' + path + '.js')`)).toBeGreaterThanOrEqual(
      functions.length,
    );
  });
});
