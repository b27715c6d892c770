import { KINDS } from '../lib/data.js';
import { forAll } from '../lib/suites.js';

/** Each kind of input, with one new value in the middle and `isWanted` to spot it, so a search covers half. */
const haystacks = Object.fromEntries(
  Object.entries(KINDS).map(([kind, make]) => [
    kind,
    (size, random) => {
      const { items, id } = make(size, random);
      const needle = { integers: -1, floats: 1000.5, strings: 'needle', objects: { ...items[0], id: -1 } }[
        kind
      ];
      const wanted = id(needle);
      items[size >> 1] = needle;
      return { items, isWanted: kind === 'objects' ? (row) => row.id === wanted : (item) => item === wanted };
    },
  ]),
);

export default [
  {
    name: 'find',
    row: 'simpleLoops',
    inputs: haystacks,
    contenders: forAll(['sheaves', 'lodash', 'remeda'], (lib, { items, isWanted }) =>
      lib.find(items, isWanted),
    ),
  },
  {
    name: 'findLast',
    row: 'simpleLoops',
    inputs: haystacks,
    timed: ['integers', 'strings', 'objects'],
    contenders: forAll(['sheaves', 'lodash', 'remeda'], (lib, { items, isWanted }) =>
      lib.findLast(items, isWanted),
    ),
  },
  {
    name: 'some',
    row: 'simpleLoops',
    inputs: haystacks,
    timed: ['floats', 'objects'],
    contenders: forAll(['sheaves', 'lodash', 'd3-array'], (lib, { items, isWanted }) =>
      lib.some(items, isWanted),
    ),
  },
];
