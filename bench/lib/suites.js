// Loads bench/cases/. Each file exports a list of suites:
//
//   name        what is measured
//   row         the row of targets.js that it counts towards, or a function of (kind, size) that gives the rows
//   inputs      makers of seeded data by kind; by default the four of data.js. All of them warm the code up
//   timed       the kinds that are timed; by default all
//   sizes       by default 10, 1,000 and 100,000
//   contenders  by label, whose first word is the package to load: a function of (library, input), which may
//               return a promise, or `{ prepare, setup, run }`. The untimed `prepare` replaces the input once,
//               and the untimed `setup` gives each call of `run` a fresh third argument
//   digest      turns a result into what all contenders must agree on; by default the result itself
//
// A suite in bench/tuned/ times a tuned version against its function's body. It has no `row` or `contenders`, and:
//
//   name        the function, as `chunk` or `maps.filter`. More words may follow: `sortBy two keys`
//   run         a function of (fn, input). `prepare` and `setup` may stand beside it, and get `fn` first too
//   sizes       by default 20, 1,000 and 100,000
//   helpers     files under src/internal/ whose hand-overs are to go as well, as `['btree/search']`
import { readdirSync } from 'node:fs';
import { KINDS, SIZES } from './data.js';
import { caseId } from './format.js';

const bench = new URL('../', import.meta.url);

export const suiteFiles = (folder) => readdirSync(new URL(folder, bench)).map((file) => `${folder}/${file}`);

function fromTuned({ prepare, setup, run, ...suite }) {
  const onDefault = (step) => step && ((library, input, state) => step(library.default, input, state));
  const sheaves = { prepare: onDefault(prepare), setup: onDefault(setup), run: onDefault(run) };
  return { sizes: [20, 1000, 100_000], helpers: [], ...suite, contenders: { sheaves } };
}

export async function loadSuites(files = suiteFiles('cases')) {
  const suites = [];
  for (const file of files) {
    for (const written of (await import(new URL(file, bench))).default) {
      const suite = file.startsWith('tuned/') ? fromTuned(written) : written;
      const inputs = suite.inputs ?? KINDS;
      suites.push({ file, inputs, timed: Object.keys(inputs), sizes: SIZES, row: 'functions', ...suite });
    }
  }
  return suites;
}

/** Each suite that has cases whose `name/kind/size` matches, with those cases. */
export function selectCases(suites, pattern) {
  const selected = suites
    .map((suite) => ({
      suite,
      // Small sizes go first, so that none is timed while the garbage of a large one is being collected.
      cases: suite.sizes
        .flatMap((size) => suite.timed.map((kind) => ({ name: suite.name, kind, size })))
        .filter((candidate) => pattern.test(caseId(candidate))),
    }))
    .filter(({ cases }) => cases.length > 0);
  if (selected.length === 0) {
    console.error(`No case matches ${pattern}.`);
    process.exitCode = 1;
  }
  return selected;
}

export async function loadLibrary(label) {
  const [name] = label.split(' ');
  if (name === 'native') return globalThis;
  const module = await import(name === 'sheaves' ? '../../dist/node/index.js' : name);
  return name === 'lodash' ? module.default : module;
}

/** The same call for several libraries that agree on its name and arguments. */
export const forAll = (labels, run) => Object.fromEntries(labels.map((label) => [label, run]));
