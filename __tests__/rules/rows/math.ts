import { callback, index, items, key, Parameter } from '../parameters';

const fraction = (value) =>
  new Parameter({
    kind: 'number',
    value,
    bad: [-0.1, 95, NaN, '0.5'],
    odd: [0, 1, 0.07, Infinity],
    error: 'RangeError',
  });
const number = (value) => new Parameter({ kind: 'value', value, bad: ['1.5', null, 1n], error: 'TypeError' });
const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

export default {
  ceil: [number(1.234), index(2)],
  clamp: { args: [5, 1, 3], refuses: [[[5, 3], /clamp\(value, lower, upper\)/]] },
  cumulativeSum: [items()],
  extent: { args: [items()], refuses: [[[[1], String], /map the items/]] },
  floor: [number(1.234), index(2)],
  inRange: { args: [number(2), number(1), number(3)], refuses: [[[2, NaN], /both ends/]] },
  max: { args: [items()], refuses: [[[[1], String], /use maxBy/]] },
  maxBy: { args: [items(), key()], refuses: [[[[1, 2]], /a function or a property name/]] },
  maxIndex: [items(), key()],
  maxWith: [items(), callback(ascending)],
  mean: [items()],
  meanBy: [items(), key()],
  median: [items()],
  min: {
    args: [items()],
    refuses: [
      [[1, 2], /must be iterable/],
      [[[{}]], /pass a key/],
      [[[1], String], /use minBy/],
    ],
  },
  minBy: [items(), key()],
  minIndex: [items(), key()],
  minWith: [items(), callback(ascending)],
  mode: { args: [items()], refuses: [[[[1], String], /map the items/]] },
  product: [items()],
  quantile: [items(), fraction(0.9)],
  round: [number(1.234), index(2)],
  standardDeviation: [items(), { sample: true }],
  sum: {
    args: [items()],
    refuses: [
      [[[1, undefined]], /at index 1/],
      [[{ a: 1 }], /values\(object\)/],
    ],
  },
  sumBy: [items(), key()],
  sumPrecise: [items()],
  variance: [items()],
};
