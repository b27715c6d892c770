import { KINDS } from '../lib/data.js';

/** Reads an iterator to its end, and gives enough to compare: how many items it had, and the last of them. */
function consume(iterator) {
  let count = 0;
  let last;
  for (last of iterator) count++;
  return [count, last];
}

const suite = (name, ours, theirs, more = {}) => ({
  name: `iter.${name}`,
  row: 'iter',
  timed: ['integers', 'objects'],
  contenders: {
    sheaves: (lib, input) => consume(ours(lib.iter, input)),
    'iter-tools': (lib, input) => consume(theirs(lib, input)),
  },
  ...more,
});

export default [
  suite(
    'map',
    (iter, { items, score }) => iter.map(items, score),
    (tools, { items, score }) => tools.map(score, items),
    { timed: Object.keys(KINDS) },
  ),
  suite(
    'filter',
    (iter, { items, test }) => iter.filter(items, test),
    (tools, { items, test }) => tools.filter(test, items),
  ),
  suite(
    'take',
    (iter, { items, size }) => iter.take(items, size / 2),
    (tools, { items, size }) => tools.take(size / 2, items),
  ),
  suite(
    'flatMap',
    (iter, { items }) => iter.flatMap(items, (item) => [item, item]),
    (tools, { items }) => tools.flatMap((item) => [item, item], items),
  ),
  suite(
    'zip',
    (iter, { items, other }) => iter.zip(items, other),
    (tools, { items, other }) => tools.zip(items, other),
  ),
  suite(
    'pipeline',
    (iter, { items, test, score }) => iter.enumerate(iter.map(iter.filter(iter.drop(items, 1), test), score)),
    (tools, { items, test, score }) =>
      tools.enumerate(tools.map(score, tools.filter(test, tools.drop(1, items)))),
  ),
];
