// Every way of loading the package gives the same results and errors. The CommonJS barrel is the model.
import { listExports } from '../../scripts/lib/layout.js';
import { bundleRulesTable } from '../rules/bundle.js';
import { consumer, node, write } from './support/consumer';

const LOADERS = {
  model: `const library = createRequire(import.meta.url)('sheaves');`,
  barrel: `const library = await import('sheaves');`,
  paths: `const library = { maps: {}, iter: {}, asyncIter: {} };
    for (const { namespace, name, path } of entries) {
      (library[namespace] ?? library)[name] = (await import('sheaves/' + path))[name];
    }`,
  script: `(0, eval)(readFileSync('node_modules/sheaves/dist/sheaves.min.js', 'utf8'));
    const library = globalThis.Sheaves;`,
  module: `const library = await import('${consumer}/node_modules/sheaves/dist/sheaves.min.mjs');`,
};

/** What each export gives for its row of the rules table, and for each of the row's bad arguments. */
function outcomes(build) {
  const program = `
    import { readFileSync } from 'node:fs';
    import { createRequire } from 'node:module';
    import { inspect } from 'node:util';
    import * as table from './table.mjs';
    const entries = ${JSON.stringify(listExports())};
    ${LOADERS[build]}
    Math.random = () => 0.25;
    const lines = [];
    for (const { id, folder, namespace, name, isClass } of entries) {
      const row = table.expandRow(table[folder][name], (library[namespace] ?? library)[name], isClass);
      const faults = table.parametersOf(row.args).flatMap((target) => target.bad.map((bad) => [target, bad]));
      for (const [target, bad] of [[], ...faults]) {
        const args = table.buildArguments(row.args, undefined, (each, value) => (each === target ? bad : value));
        const show = (value) => (typeof value === 'function' ? 'a function' : inspect(value, { depth: 9 }));
        lines.push(id + ' ' + (await row.run(args).then(show, String)));
      }
    }
    console.log(JSON.stringify(lines));`;
  return JSON.parse(node(write(`agree/${build}.mjs`, program)));
}

let expected;
beforeAll(() => {
  write('agree/table.mjs', bundleRulesTable());
  expected = outcomes('model');
});

it.each(['barrel', 'paths', 'script', 'module'])(
  'gives the results and the errors of the model by %s',
  (build) => {
    expect(expected).toContain('chunk RangeError: chunk: size must be a positive integer, got "3"');
    expect(outcomes(build)).toEqual(expected);
  },
);
