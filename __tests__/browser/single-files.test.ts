import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { examplesOf } from '../../scripts/lib/docs.js';
import { compileExample } from '../../scripts/lib/examples.js';
import { listExports } from '../../scripts/lib/layout.js';
import { BROWSERS, resultOfPage } from '../support/resultOfPage';

const entries = listExports();
const topName = ({ name, namespace }) => namespace ?? name;
const everything = [...new Set(entries.map(topName))].sort();

const LEFT_OUT = ['collections', 'immutable', 'maps', 'iter', 'asyncIter', 'json', 'async', 'lazy'];
const core = entries.filter(({ folder }) => !LEFT_OUT.includes(folder));
const outsideCore = new RegExp(
  `\\b(${everything.filter((name) => !core.some((entry) => entry.name === name)).join('|')})[.(]`,
);

const examples = entries.flatMap(examplesOf);
const coreExamples = core.flatMap(examplesOf).filter((code) => !outsideCore.test(code));

/** A script that runs examples and reports. The page may not evaluate text, so they reach it as a file. */
const checksOf = (codes) => `
  const { ${everything} } = Sheaves;
  const report = { names: Object.keys(Sheaves).sort(), checked: 0, wrong: [], canEvaluate: true };
  try { new Function(''); } catch { report.canEvaluate = false; }
  const show = (value) => JSON.stringify([value], (_, part) =>
    typeof part !== 'object' || part === null ? typeof part + String(part)
    : part[Symbol.iterator] ? [...part] : Object.entries(part).sort());
  const __same = (actual, expected) => {
    report.checked++;
    if (show(actual) !== show(expected)) report.wrong.push(show(actual) + ' is not ' + show(expected));
  };
  (async () => { ${codes.map((code) => `{\n${compileExample(code).body}\n}`).join('\n')} })()
    .catch((error) => report.wrong.push(String(error)))
    .then(() => fetch('/result', { method: 'POST', body: JSON.stringify(report) }));`;

const command = JSON.parse(readFileSync('package.json', 'utf8')).bin.sheaves;
const SCRIPTS = {
  '/whole.js': readFileSync('dist/sheaves.min.js'),
  '/core.js': readFileSync('dist/sheaves.core.min.js'),
  '/whole.mjs': readFileSync('dist/sheaves.min.mjs'),
  '/custom.js': execFileSync(process.execPath, [command, 'snippet', '--script', 'chunk', 'maps/frequencies']),
};

describe.each(BROWSERS)('in %s, under a strict policy', (browser) => {
  const withScripts = (names, codes) =>
    resultOfPage(browser, {
      ...SCRIPTS,
      '/': [...names, 'checks'].map((name) => `<script src="${name}.js"></script>`).join(''),
      '/checks.js': `{${checksOf(codes)}}`,
    });

  function expectAllRight(report, names, least) {
    expect(report).toMatchObject({ names, wrong: [], canEvaluate: false });
    expect(report.checked).toBeGreaterThanOrEqual(least);
  }

  it.each([[['whole']], [['core', 'whole']], [['whole', 'core']], [['whole', 'custom']]])(
    'the scripts %j run every example',
    async (names) => expectAllRight(await withScripts(names, examples), everything, entries.length),
  );

  it('the module runs every example', async () => {
    const report = await resultOfPage(browser, {
      ...SCRIPTS,
      '/': '<script type="module" src="checks.mjs"></script>',
      '/checks.mjs': `import * as Sheaves from './whole.mjs';${checksOf(examples)}`,
    });
    expectAllRight(report, everything, entries.length);
  });

  it('the core script runs the examples of its functions', async () => {
    expectAllRight(await withScripts(['core'], coreExamples), core.map(topName).sort(), core.length);
  });

  it('a custom script has just its functions', async () => {
    const codes = ["chunk('abc', 2); // => [['a', 'b'], ['c']]", "maps.frequencies('aab').get('a'); // => 2"];
    expectAllRight(await withScripts(['custom'], codes), ['chunk', 'maps'], 2);
  });
});
