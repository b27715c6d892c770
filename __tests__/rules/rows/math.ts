import { callback, each, items, Parameter } from '../parameters';

const fraction = (value) =>
  new Parameter({ kind: 'number', value, bad: [-0.1, 95, NaN, '0.5'], error: 'RangeError' });
const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

export default {
  clamp: [5, 1, 3],
  cumulativeSum: [items()],
  extent: [items()],
  max: [items()],
  maxBy: [items(), each()],
  maxIndex: [items(), each()],
  maxWith: [items(), callback(ascending)],
  mean: [items()],
  meanBy: [items(), each()],
  median: [items()],
  min: [items()],
  minBy: [items(), each()],
  minIndex: [items(), each()],
  minWith: [items(), callback(ascending)],
  mode: [items()],
  product: [items()],
  quantile: [items(), fraction(0.9)],
  standardDeviation: [items(), { sample: true }],
  sum: [items()],
  sumBy: [items(), each()],
  sumPrecise: [items()],
  variance: [items()],
};
