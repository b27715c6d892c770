import { integers, objects, strings } from '../lib/data.js';

export default [
  {
    name: 'SortedSet has',
    // The objects bring a second comparator, as a real program does, so the engine cannot inline the first.
    inputs: { integers, strings, objects },
    timed: ['integers', 'strings'],
    helpers: ['btree/search'],
    prepare: (SortedSet, { items }) => ({
      set: new SortedSet(items, typeof items[0] === 'object' ? (a, b) => a.id - b.id : undefined),
      items,
    }),
    run: (_, { set, items }) => items.reduce((found, item) => found + Number(set.has(item)), 0),
  },
];
