// The snippets as they ship. __tests__/snippets/ holds each to the package on many more inputs.
import { cpSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { examplesOf } from '../../scripts/lib/docs.js';
import { compileExample } from '../../scripts/lib/examples.js';
import { listExports } from '../../scripts/lib/layout.js';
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
 * Runs each function's examples with the snippet in its place, and gives the number of results that it checked. The
 * first result must be right. A later one may use what the snippet leaves out, and may then throw instead.
 */
function runExamples(folder) {
  const cases = functions.map((entry) => ({ ...entry, examples: examplesOf(entry).map(compileExample) }));
  return evaluate(
    `run-${folder}.mjs`,
    `import { AssertionError, deepStrictEqual } from 'node:assert';
    import * as library from 'sheaves';
    import { runExample } from '${pathToFileURL(resolve('scripts/lib/runExample.js'))}';
    let checked = 0;
    for (const { name, namespace, path, examples } of ${JSON.stringify(cases)}) {
      const snippet = { ...(await import('./${folder}/' + path + '.js')) };
      deepStrictEqual(Object.keys(snippet), [name]);
      const scope = { ...library, ...(namespace ? { [namespace]: { ...library[namespace], ...snippet } } : snippet) };
      const before = checked;
      for (const example of examples) {
        await runExample(example, scope, (a, b) => (deepStrictEqual(a, b), checked++)).catch((error) => {
          if (error instanceof AssertionError || checked === before) throw new Error(path, { cause: error });
        });
      }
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

  it('declare one top-level name in JavaScript', () => {
    const declarations = ({ path }) =>
      ts.createSourceFile('a.js', read(`${path}.js`), ts.ScriptTarget.Latest).statements;
    expect(functions.filter((entry) => declarations(entry).length !== 1).map(({ id }) => id)).toEqual([]);
  });

  it("give their examples' results in JavaScript", () => {
    expect(runExamples('pasted')).toBeGreaterThanOrEqual(functions.length);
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
    expect(runExamples('compiled')).toBeGreaterThanOrEqual(functions.length);
  });
});
