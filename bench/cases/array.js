import { forAll } from '../lib/suites.js';

export default [
  {
    name: 'chunk',
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit', 'remeda'], (lib, { items }) => lib.chunk(items, 4)),
      radashi: (lib, { items }) => lib.cluster(items, 4),
    },
  },
  {
    name: 'partition',
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit', 'remeda'], (lib, { items, test }) =>
        lib.partition(items, test),
      ),
      radashi: (lib, { items, test }) => lib.fork(items, test),
    },
  },
  {
    name: 'zip',
    contenders: forAll(
      ['sheaves', 'lodash', 'es-toolkit', 'remeda', 'radashi', 'd3-array'],
      (lib, { items, other }) => lib.zip(items, other),
    ),
  },
];
