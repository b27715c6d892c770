import { integers, strings } from '../lib/data.js';

export default [
  {
    name: 'SortedSet has',
    inputs: { integers, strings },
    helpers: ['btree/search'],
    prepare: (SortedSet, { items }) => ({ set: new SortedSet(items), items }),
    run: (_, { set, items }) => items.reduce((found, item) => found + Number(set.has(item)), 0),
  },
];
