export default [
  {
    name: 'lazy map, filter, toArray',
    row: 'lazy',
    contenders: Object.fromEntries(
      Object.entries({
        sheaves: (lib, { items, fn, test }) => lib.lazy(items).map(fn).filter(test).toArray(),
        lodash: (lib, { items, fn, test }) => lib(items).map(fn).filter(test).value(),
        remeda: (lib, { items, fn, test }) => lib.pipe(items, lib.map(fn), lib.filter(test)),
        native: (_, { items, fn, test }) => items.map(fn).filter(test),
      }).map(([label, run]) => [label, { prepare, run }]),
    ),
  },
];

/** Maps each item to its score, and keeps the scores above the median: about half. */
function prepare(_, { items, score }) {
  const median = items.map(score).sort((a, b) => a - b)[items.length >> 1];
  return { items, fn: score, test: (value) => value > median };
}
