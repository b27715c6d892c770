import { fill, KINDS } from '../lib/data.js';
import { forAll } from '../lib/suites.js';

/** Moments within about ten years. */
const dates = (size, random) => ({
  items: fill(size, () => new Date(1.5e12 + Math.floor(random() * 3e11))),
  id: (date) => date,
  score: (date) => date.getTime(),
});

const inputs = { ...KINDS, dates };
const NUMERIC = ['integers', 'floats', 'objects', 'dates'];
const row = (kind, size) =>
  kind !== 'strings' && size === 100_000 ? ['functions', 'numericSorts'] : 'functions';
const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

const sortBy = {
  ...forAll(['sheaves', 'lodash', 'remeda'], (lib, { items, id }) => lib.sortBy(items, id)),
  'es-toolkit': (lib, { items, id }) => lib.sortBy(items, [id]),
  'd3-array': (lib, { items, id }) => lib.sort(items, id),
};

// A tenth of a small input, because takeFirstBy would skip its warm-up if it were asked for all the items.
const top = (items) => Math.min(100, items.length / 10);
const topK = {
  inputs: KINDS,
  timed: ['integers', 'floats', 'objects'],
  sizes: [100_000],
};
const ourTopK = (lib, { items, score }) => lib.topK(items, top(items), score);

export default [
  {
    name: 'sort',
    inputs: { integers: KINDS.integers, floats: KINDS.floats, strings: KINDS.strings, dates },
    row,
    contenders: {
      ...forAll(['sheaves', 'd3-array'], (lib, { items }) => lib.sort(items)),
      lodash: (lib, { items }) => lib.sortBy(items),
      remeda: (lib, { items }) => lib.sort(items, ascending),
    },
  },
  {
    name: 'sortBy',
    inputs,
    timed: NUMERIC,
    row,
    contenders: { ...sortBy, radashi: (lib, { items, id }) => lib.sort(items, id) },
  },
  // radashi sorts by numeric keys only.
  { name: 'sortByText', inputs, timed: ['strings'], row: ['functions', 'stringSorts'], contenders: sortBy },
  {
    name: 'orderBy',
    inputs,
    row,
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit'], (lib, { items, id }) =>
        lib.orderBy(items, [id], ['desc']),
      ),
      remeda: (lib, { items, id }) => lib.sortBy(items, [id, 'desc']),
    },
  },
  {
    name: 'orderByTwoKeys',
    timed: ['objects'],
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit'], (lib, { items, group, score }) =>
        lib.orderBy(items, [group, score], ['asc', 'desc']),
      ),
      remeda: (lib, { items, group, score }) => lib.sortBy(items, group, [score, 'desc']),
    },
  },
  {
    name: 'topK',
    ...topK,
    row: 'topK',
    // takeFirstBy leaves its result unsorted, and is timed without the work of sorting it.
    digest: (best) => best.map((item) => item.price ?? Math.abs(item)).sort(ascending),
    contenders: {
      sheaves: ourTopK,
      remeda: (lib, { items, score }) => lib.takeFirstBy(items, top(items), [score, 'desc']),
    },
  },
  {
    name: 'topKAgainstSort',
    ...topK,
    row: 'topKAgainstSort',
    contenders: {
      sheaves: ourTopK,
      native: (_, { items, score }) => items.toSorted((a, b) => score(b) - score(a)).slice(0, top(items)),
    },
  },
];
