import { forAll } from '../lib/suites.js';

const row = (kind, size) =>
  kind === 'integers' && size === 100_000 ? ['functions', 'integerSets'] : 'functions';

export default [
  {
    name: 'uniq',
    row,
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
    name: 'intersect',
    row,
    // es-toolkit and remeda keep repeats. They are timed as they are, without the work of dropping them.
    digest: (shared) => new Set(shared),
    contenders: forAll(['sheaves', 'lodash', 'es-toolkit', 'remeda', 'd3-array'], (lib, { items, other }) =>
      (lib.intersect ?? lib.intersection)(items, other),
    ),
  },
];
