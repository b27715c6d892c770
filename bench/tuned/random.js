import { integers, objects } from '../lib/data.js';

export default [
  {
    name: 'sampleSize',
    inputs: { integers, objects },
    digest: (picked) => picked.length,
    run: (sampleSize, { items }) => sampleSize(items, 3),
  },
  {
    name: 'randomInt',
    inputs: { integers },
    digest: (drawn) => typeof drawn,
    run: (randomInt, { size }) => randomInt(1, size),
  },
];
