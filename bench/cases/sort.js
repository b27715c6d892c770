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

/** Records whose `text` comes from the maker that `prepare` gives. Parsing leaves the strings flat, as in real data. */
const texts = (prepare) => (size, random) => {
  const below = (limit) => Math.floor(random() * limit);
  const make = prepare(below);
  const rows = JSON.parse(JSON.stringify(fill(size, (id) => ({ id, text: make() }))));
  return { rows, items: rows.map(({ text }) => text), getText: ({ text }) => text };
};

/** Words over `count` letters from the code unit `first` on. As in a language, some letters are far commoner. */
const wordsOf = (first, count, shortest, longest) => (below) => () =>
  String.fromCharCode(
    ...fill(shortest + below(longest - shortest + 1), () => first + below(below(count) + 1)),
  );
const latinWords = wordsOf(0x61, 26, 3, 12);
const twoWords = (words) => (below) => () => `${words(below)()} ${words(below)()}`;

const TEXTS = {
  words: texts(latinWords),
  urls: texts(
    (below) => () => `https://www.example.com/catalogue/products/${latinWords(below)()}/${below(1e4)}`,
  ),
  twentyValues: texts((below) => {
    const values = fill(20, latinWords(below));
    return () => values[below(20)];
  }),
  cyrillic: texts(twoWords(wordsOf(0x430, 32, 3, 9))),
  greek: texts(twoWords(wordsOf(0x3b1, 25, 3, 9))),
  isoTimestamps: texts((below) => () => new Date(1.5e12 + below(3e11)).toISOString()),
  chinese: texts(wordsOf(0x4e00, 20_000, 2, 4)),
};
const TEXT_ROWS = {
  words: 'stringSorts',
  urls: 'stringSorts',
  twentyValues: 'stringSorts',
  chinese: 'chineseSorts',
};
const onTexts = {
  inputs: TEXTS,
  sizes: [1000, 100_000],
  row: (kind) => TEXT_ROWS[kind] ?? 'otherStringSorts',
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
  { name: 'sortByText', inputs, timed: ['strings'], contenders: sortBy },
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
    name: 'sortStrings',
    ...onTexts,
    contenders: {
      ...forAll(['sheaves', 'd3-array'], (lib, { items }) => lib.sort(items)),
      lodash: (lib, { items }) => lib.sortBy(items),
      remeda: (lib, { items }) => lib.sort(items, ascending),
    },
  },
  {
    name: 'sortByString',
    ...onTexts,
    contenders: {
      ...forAll(['sheaves', 'lodash', 'remeda'], (lib, { rows, getText }) => lib.sortBy(rows, getText)),
      'es-toolkit': (lib, { rows, getText }) => lib.sortBy(rows, [getText]),
      'd3-array': (lib, { rows, getText }) => lib.sort(rows, getText),
    },
  },
  {
    name: 'orderByString',
    ...onTexts,
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit'], (lib, { rows, getText }) =>
        lib.orderBy(rows, [getText], ['desc']),
      ),
      remeda: (lib, { rows, getText }) => lib.sortBy(rows, [getText, 'desc']),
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
