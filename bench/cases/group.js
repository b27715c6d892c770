import { forAll } from '../lib/suites.js';

const asObject = (result) => (result instanceof Map ? Object.fromEntries(result) : result);

export default [
  {
    name: 'groupBy',
    digest: asObject,
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit', 'remeda'], (lib, { items, group }) =>
        lib.groupBy(items, group),
      ),
      ...forAll(['radashi', 'd3-array'], (lib, { items, group }) => lib.group(items, group)),
    },
  },
  {
    name: 'keyBy',
    row: 'simpleLoops',
    // Floats make no sensible property names. d3-array's `index` throws on a repeated key.
    timed: ['integers', 'strings', 'objects'],
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit'], (lib, { items, id }) => lib.keyBy(items, id)),
      remeda: (lib, { items, id }) => lib.indexBy(items, id),
      radashi: (lib, { items, id }) => lib.objectify(items, id),
    },
  },
  {
    name: 'countBy',
    digest: asObject,
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit', 'remeda'], (lib, { items, group }) =>
        lib.countBy(items, group),
      ),
      radashi: (lib, { items, group }) => lib.counting(items, group),
      'd3-array': (lib, { items, group }) => lib.rollup(items, (members) => members.length, group),
    },
  },
  {
    name: 'maps.groupBy',
    // d3-array is the one peer that groups into a Map.
    contenders: {
      sheaves: (lib, { items, group }) => lib.maps.groupBy(items, group),
      'd3-array': (lib, { items, group }) => lib.group(items, group),
    },
  },
];
