import { forAll } from '../lib/suites.js';

// The results are random, so contenders can agree only on which items they hold, or on how many.
const sortedText = (items) => items.map((item) => String(item.name ?? item)).sort();
const howMany = (size) => Math.min(size / 2, 100);

export default [
  {
    name: 'shuffle',
    row: 'simpleLoops',
    digest: sortedText,
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit', 'remeda', 'radashi'], (lib, { items }) =>
        lib.shuffle(items),
      ),
      'd3-array': (lib, { items }) => lib.shuffle(items.slice()),
    },
  },
  {
    name: 'sampleSize',
    digest: (picked) => picked.length,
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit'], (lib, { items, size }) =>
        lib.sampleSize(items, howMany(size)),
      ),
      remeda: (lib, { items, size }) => lib.sample(items, howMany(size)),
    },
  },
];
