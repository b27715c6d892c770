import { floats, objects, strings } from '../lib/data.js';

const inputs = { floats, strings, objects };
const values = { floats, strings };

export default [
  { name: 'compare', inputs: values, sizes: [1000], run: (compare, { items }) => items.toSorted(compare) },
  { name: 'sort', inputs: values, run: (sort, { items }) => sort(items) },
  {
    name: 'sort comparator',
    inputs: { objects },
    run: (sort, { items }) => sort(items, (a, b) => a.price - b.price),
  },
  {
    name: 'partialSort',
    inputs: values,
    run: (partialSort, { items, size }) => partialSort(items, size / 10),
  },
  { name: 'topK', inputs, run: (topK, { items, score }) => topK(items, 10, score) },
];
