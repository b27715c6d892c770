import { gives, overloads } from '../row';

export default {
  ceil: [gives('ceil(n, 2)', 'number')],
  clamp: [
    gives('clamp(n, 0, 1)', 'number'),
    overloads('literal numbers must give `number`, not a union of the three'),
  ],
  cumulativeSum: [
    gives('cumulativeSum(numbers)', 'number[]'),
    gives('cumulativeSum([1n])', 'bigint[]'),
    overloads('bigints give a bigint'),
  ],
  extent: [gives('extent(numbers)', '[number, number] | undefined')],
  floor: [gives('floor(n, 2)', 'number')],
  inRange: [gives('inRange(n, 0, 1)', 'boolean')],
  max: [gives('max(numbers)', 'number | undefined')],
  maxBy: [
    gives('maxBy(rows, (item) => item.id)', 'Row | undefined'),
    gives("maxBy(rows, 'id')", 'Row | undefined'),
  ],
  maxIndex: [gives('maxIndex(rows, (item) => item.id)', 'number'), gives("maxIndex(rows, 'id')", 'number')],
  maxWith: [gives('maxWith(rows, (a, b) => a.id - b.id)', 'Row | undefined')],
  mean: [gives('mean(numbers)', 'number | undefined')],
  meanBy: [
    gives('meanBy(rows, (item) => item.id)', 'number | undefined'),
    gives("meanBy(rows, 'id')", 'number | undefined'),
  ],
  median: [gives('median(numbers)', 'number | undefined')],
  min: [gives('min(numbers)', 'number | undefined')],
  minBy: [
    gives('minBy(rows, (item) => item.id)', 'Row | undefined'),
    gives("minBy(rows, 'id')", 'Row | undefined'),
  ],
  minIndex: [gives('minIndex(rows, (item) => item.id)', 'number'), gives("minIndex(rows, 'id')", 'number')],
  minWith: [gives('minWith(rows, (a, b) => a.id - b.id)', 'Row | undefined')],
  mode: [gives('mode(numbers)', 'number | undefined')],
  product: [
    gives('product(numbers)', 'number'),
    gives('product([1n])', 'bigint | 1'),
    overloads('bigints give a bigint'),
  ],
  quantile: [gives('quantile(numbers, 0.5)', 'number | undefined')],
  round: [gives('round(n, 2)', 'number')],
  standardDeviation: [gives('standardDeviation(numbers, { sample: true })', 'number | undefined')],
  sum: [
    gives('sum(numbers)', 'number'),
    gives('sum([1n])', 'bigint | 0'),
    overloads('bigints give a bigint'),
  ],
  sumBy: [
    gives('sumBy(rows, (item) => item.id)', 'number'),
    gives("sumBy(rows, 'id')", 'number'),
    gives('sumBy(rows, (item) => BigInt(item.id))', 'bigint | 0'),
    overloads('bigints give a bigint'),
  ],
  sumPrecise: [gives('sumPrecise(numbers)', 'number')],
  variance: [gives('variance(numbers, { sample: true })', 'number | undefined')],
};
