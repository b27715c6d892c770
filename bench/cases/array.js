import { fill, KINDS } from '../lib/data.js';
import { forAll } from '../lib/suites.js';

/** The four kinds of input, with more fields derived from each. */
const derive = (fields) =>
  Object.fromEntries(
    Object.entries(KINDS).map(([kind, make]) => [
      kind,
      (size, random) => {
        const input = make(size, random);
        return { ...input, ...fields(input, random) };
      },
    ]),
  );

const inGroups = (items, size) =>
  fill(Math.ceil(items.length / size), (index) => items.slice(index * size, (index + 1) * size));

const FALSY = { number: 0, string: '', object: null };

export default [
  {
    name: 'chunk',
    row: 'simpleLoops',
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit', 'remeda'], (lib, { items }) => lib.chunk(items, 4)),
      radashi: (lib, { items }) => lib.cluster(items, 4),
    },
  },
  {
    name: 'partition',
    row: 'simpleLoops',
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit', 'remeda'], (lib, { items, test }) =>
        lib.partition(items, test),
      ),
      radashi: (lib, { items, test }) => lib.fork(items, test),
    },
  },
  {
    name: 'zip',
    row: 'simpleLoops',
    contenders: forAll(
      ['sheaves', 'lodash', 'es-toolkit', 'remeda', 'radashi', 'd3-array'],
      (lib, { items, other }) => lib.zip(items, other),
    ),
  },
  {
    name: 'unzip',
    row: 'simpleLoops',
    inputs: derive(({ items, other, size }) => ({
      pairs: fill(size, (index) => [items[index], other[index]]),
    })),
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit', 'radashi'], (lib, { pairs }) => lib.unzip(pairs)),
      'd3-array': (lib, { pairs }) => lib.transpose(pairs),
    },
  },
  {
    name: 'flatten',
    inputs: derive(({ items }) => ({ groups: inGroups(items, 4) })),
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit'], (lib, { groups }) => lib.flatten(groups)),
      ...forAll(['remeda', 'radashi'], (lib, { groups }) => lib.flat(groups)),
      'd3-array': (lib, { groups }) => lib.merge(groups),
    },
  },
  {
    name: 'flattenDeep',
    inputs: derive(({ items }) => ({ tree: inGroups(inGroups(inGroups(items, 4), 3), 2) })),
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit'], (lib, { tree }) => lib.flattenDeep(tree)),
      remeda: (lib, { tree }) => lib.flat(tree, Infinity),
    },
  },
  {
    name: 'flatMap',
    row: 'simpleLoops',
    inputs: derive(() => ({ twice: (item) => [item, item] })),
    contenders: forAll(['sheaves', 'lodash', 'es-toolkit', 'remeda'], (lib, { items, twice }) =>
      lib.flatMap(items, twice),
    ),
  },
  {
    name: 'compact',
    row: 'simpleLoops',
    inputs: derive(({ items, size }, random) => ({
      gappy: fill(size, (index) => (random() < 0.25 ? FALSY[typeof items[index]] : items[index])),
    })),
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit'], (lib, { gappy }) => lib.compact(gappy)),
      radashi: (lib, { gappy }) => lib.sift(gappy),
    },
  },
  {
    name: 'range',
    // The steps are whole, because es-toolkit takes no others.
    inputs: {
      integers: (size) => ({ start: 0, end: size }),
      floats: (size) => ({ start: 0.5, end: size + 0.5 }),
    },
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit', 'remeda', 'd3-array'], (lib, { start, end }) =>
        lib.range(start, end),
      ),
      radashi: (lib, { start, end }) => lib.list(start, end - 1),
    },
  },
  {
    name: 'times',
    row: 'simpleLoops',
    inputs: derive(({ items }) => ({ itemAt: (index) => items[index] })),
    contenders: forAll(['sheaves', 'lodash', 'remeda'], (lib, { size, itemAt }) => lib.times(size, itemAt)),
  },
  {
    name: 'take',
    row: 'simpleLoops',
    contenders: forAll(['sheaves', 'lodash', 'es-toolkit', 'remeda'], (lib, { items, size }) =>
      lib.take(items, size / 2),
    ),
  },
  {
    name: 'drop',
    row: 'simpleLoops',
    contenders: forAll(['sheaves', 'lodash', 'es-toolkit', 'remeda'], (lib, { items, size }) =>
      lib.drop(items, size / 2),
    ),
  },
  {
    name: 'map',
    row: 'simpleLoops',
    contenders: forAll(['sheaves', 'lodash', 'remeda'], (lib, { items, score }) => lib.map(items, score)),
  },
  {
    name: 'filter',
    row: 'simpleLoops',
    contenders: forAll(['sheaves', 'lodash', 'remeda'], (lib, { items, test }) => lib.filter(items, test)),
  },
  {
    name: 'windowed',
    contenders: forAll(['sheaves', 'es-toolkit'], (lib, { items }) => lib.windowed(items, 4)),
  },
];
