import { callback, count, each, index, items } from '../parameters';

const isFive = (n) => n === 5;
const never = () => false;

export default {
  count: [items(), each(isFive)],
  endsWith: [items(), items()],
  every: [items({ reads: 5 }), each((n) => n !== 5)],
  find: [items({ reads: 5 }), each(isFive)],
  findIndex: [items({ reads: 5 }), each(isFive), index(1)],
  findIndices: [items(), each(isFive)],
  findLast: [items(), each(never)],
  findLastIndex: [items(), each(never), index(-2)],
  findMany: [items({ reads: 4 }), each((n) => n === 1), count(2)],
  findMap: [items({ reads: 5 }), each((n) => (isFive(n) ? 'five' : undefined))],
  includes: [items({ reads: 5 }), 5, index(1)],
  indexOf: [items({ reads: 4 }), 1, index(2)],
  indexOfSequence: [items(), items(), index(1)],
  lastIndexOf: [items(), 1, index(-2)],
  none: [items({ reads: 5 }), each(isFive)],
  sameElements: [items(), items({ reads: 2 })],
  sequenceEqual: [items({ reads: 7 }), items(), callback(() => true)],
  some: [items({ reads: 5 }), each(isFive)],
  startsWith: [items({ reads: 1 }), items({ reads: 1 })],
};
