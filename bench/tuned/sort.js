import { floats, objects, strings } from '../lib/data.js';

const inputs = { floats, strings, objects };

export default [
  // `sort`, `orderBy` and `sortIndices` hand over by the same line.
  { name: 'sortBy', inputs, run: (sortBy, { items, id }) => sortBy(items, id) },
  { name: 'topK', inputs, run: (topK, { items, score }) => topK(items, 10, score) },
  { name: 'bottomK', inputs, run: (bottomK, { items, score }) => bottomK(items, 10, score) },
];
