// What the package costs beside its peers before it does any work: import time, bundle size and memory.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { COMMON_FUNCTIONS, importSize, measureSizes } from '../scripts/lib/bundle.js';
import { listExports } from '../scripts/lib/layout.js';
import { CONTAINERS, ENTRIES } from './lib/containers.js';
import { median } from './lib/measure.js';
import { readCommandLine, saveResults } from './lib/results.js';

const IMPORT_ROUNDS = 21;

const everywhere = (name) => ({ 'lodash-es': name, 'es-toolkit': name, remeda: name });
/** For some of our exports, the peers' names for the same thing. */
const COUNTERPARTS = {
  chunk: everywhere('chunk'),
  groupBy: everywhere('groupBy'),
  uniq: { ...everywhere('uniq'), remeda: 'unique' },
  sortBy: everywhere('sortBy'),
  isEqual: { ...everywhere('isEqual'), remeda: 'isDeepEqual' },
  cloneDeep: { ...everywhere('cloneDeep'), remeda: 'clone' },
  parseJson: { 'lossless-json': 'parse' },
  SortedMap: { 'js-sdsl': 'OrderedMap' },
  ImmutableMap: { immutable: 'Map' },
};

const printedNumber = (args, cwd) => Number(execFileSync(process.execPath, args, { cwd }));

function measureImports() {
  const rounds = { sheaves: [], lodash: [], 'es-toolkit': [], remeda: [], radashi: [] };
  for (let round = 0; round < IMPORT_ROUNDS; round++) {
    for (const [name, times] of Object.entries(rounds)) {
      const program = `const start = performance.now(); await import('${name}'); console.log(performance.now() - start);`;
      times.push(
        printedNumber(['--input-type=module', '--eval', program], name === 'sheaves' ? '.' : 'bench'),
      );
    }
  }
  return Object.fromEntries(Object.entries(rounds).map(([name, times]) => [name, median(times)]));
}

/** Where remeda has another name for one of the common functions. */
const IN_REMEDA = {
  uniq: 'unique',
  uniqBy: 'uniqueBy',
  isEqual: 'isDeepEqual',
  cloneDeep: 'clone',
  keyBy: 'indexBy',
  flatten: 'flat',
  maxBy: 'firstBy',
};

function measureCommon(sizes) {
  const ofPeer = (peer, names = COMMON_FUNCTIONS) => importSize(names, peer, resolve('bench'));
  return {
    sheaves: sizes['common from sheaves'],
    'sheaves/lite': sizes['common from sheaves/lite'],
    'es-toolkit': ofPeer('es-toolkit'),
    'es-toolkit/compat': ofPeer('es-toolkit/compat'),
    remeda: ofPeer(
      'remeda',
      COMMON_FUNCTIONS.map((name) => IN_REMEDA[name] ?? name),
    ),
    'lodash-es': ofPeer('lodash-es'),
  };
}

function measureBundles() {
  const entries = listExports();
  const sizes = measureSizes();
  const compared = {};
  for (const [id, counterparts] of Object.entries(COUNTERPARTS)) {
    compared[id] = { sheaves: sizes[`sheaves/${id}`] };
    for (const [peer, name] of Object.entries(counterparts)) {
      compared[id][peer] = importSize([name], peer, resolve('bench'));
    }
  }
  return {
    compared,
    commonNames: COMMON_FUNCTIONS,
    common: measureCommon(sizes),
    median: median(entries.filter(({ isClass }) => !isClass).map(({ path }) => sizes[`sheaves/${path}`])),
    scriptTag: sizes['dist/sheaves.min.js'],
    coreScript: sizes['dist/sheaves.core.min.js'],
    customScript: sizes['common as a custom script'],
  };
}

function measureMemory() {
  const bytes = (row, label) =>
    Math.round(printedNumber(['--expose-gc', 'bench/lib/bytesPerEntry.js', row, label]));
  return Object.fromEntries(
    Object.entries(CONTAINERS).map(([row, contenders]) => [
      row,
      Object.fromEntries(Object.keys(contenders).map((label) => [label, bytes(row, label)])),
    ]),
  );
}

const { save } = readCommandLine();
const results = { imports: measureImports(), bundles: measureBundles(), memory: measureMemory() };
console.dir(results, { depth: null });
if (save) saveResults('footprint', { importRounds: IMPORT_ROUNDS, entries: ENTRIES, ...results });
