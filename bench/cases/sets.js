import { KINDS } from '../lib/data.js';
import { forAll } from '../lib/suites.js';

/** Integers from all over the 31-bit range, such as hashes, which are too far apart for a bitmap. */
function scatteredIntegers(size, random) {
  const input = KINDS.integers(size, random);
  for (const list of [input.items, input.other]) {
    list.forEach((n, index) => (list[index] = Math.imul(n ^ (n >>> 7), 0x2c1b3c6d) >> 1));
  }
  return input;
}

const onIntegersToo = {
  inputs: { ...KINDS, scatteredIntegers },
  row: (kind, size) =>
    /integers/i.test(kind) && size === 100_000 ? ['functions', 'integerSets'] : 'functions',
};

export default [
  {
    name: 'uniq',
    ...onIntegersToo,
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit'], (lib, { items }) => lib.uniq(items)),
      ...forAll(['remeda', 'radashi'], (lib, { items }) => lib.unique(items)),
      'd3-array': (lib, { items }) => lib.union(items),
    },
  },
  {
    name: 'uniqBy',
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit'], (lib, { items, id }) => lib.uniqBy(items, id)),
      remeda: (lib, { items, id }) => lib.uniqueBy(items, id),
      radashi: (lib, { items, id }) => lib.unique(items, id),
    },
  },
  {
    name: 'union',
    ...onIntegersToo,
    contenders: forAll(['sheaves', 'lodash', 'es-toolkit', 'd3-array'], (lib, { items, other }) =>
      lib.union(items, other),
    ),
  },
  {
    name: 'intersect',
    ...onIntegersToo,
    // es-toolkit and remeda keep repeats. They are timed as they are, without the work of dropping them.
    digest: (shared) => new Set(shared),
    contenders: forAll(['sheaves', 'lodash', 'es-toolkit', 'remeda', 'd3-array'], (lib, { items, other }) =>
      (lib.intersect ?? lib.intersection)(items, other),
    ),
  },
  {
    name: 'difference',
    ...onIntegersToo,
    // d3-array drops repeats. remeda's difference removes copies one for one, which is another job.
    digest: (remaining) => new Set(remaining),
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit', 'd3-array'], (lib, { items, other }) =>
        lib.difference(items, other),
      ),
      radashi: (lib, { items, other }) => lib.diff(items, other),
    },
  },
  {
    name: 'xor',
    ...onIntegersToo,
    contenders: forAll(['sheaves', 'lodash', 'es-toolkit'], (lib, { items, other }) => lib.xor(items, other)),
  },
  {
    name: 'without',
    contenders: forAll(['sheaves', 'lodash', 'es-toolkit'], (lib, { items }) =>
      lib.without(items, items[1], items[4], items[7]),
    ),
  },
];
