export default [
  {
    name: 'lazy map and filter',
    run: (lazy, { items, score }) => lazy(items).map(score).filter(Boolean).toArray(),
  },
  {
    name: 'lazy four steps',
    run: (lazy, { items, test, score, size }) =>
      lazy(items).filter(test).drop(1).map(score).take(size).toArray(),
  },
];
