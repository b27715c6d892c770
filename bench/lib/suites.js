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
import { readdirSync } from 'node:fs';
import { KINDS, SIZES } from './data.js';

const folder = new URL('../cases/', import.meta.url);

export async function loadSuites(files = readdirSync(folder)) {
  const suites = [];
  for (const file of files) {
    for (const suite of (await import(new URL(file, folder))).default) {
      const inputs = suite.inputs ?? KINDS;
      suites.push({ file, inputs, timed: Object.keys(inputs), sizes: SIZES, row: 'functions', ...suite });
    }
  }
  return suites;
}

export async function loadLibrary(label) {
  const [name] = label.split(' ');
  if (name === 'native') return globalThis;
  const module = await import(name === 'sheaves' ? '../../dist/node/index.js' : name);
  return name === 'lodash' ? module.default : module;
}

/** The same call for several libraries that agree on its name and arguments. */
export const forAll = (labels, run) => Object.fromEntries(labels.map((label) => [label, run]));
