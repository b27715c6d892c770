import { callback, count, each, index, items } from '../parameters';

const isFive = (n) => n === 5;
const never = () => false;

export default {
  count: { args: [items(), each(isFive)], refuses: [[[[3, 3], 3], /a function that compares/]] },
  endsWith: [items(), items()],
  every: [items({ reads: 5 }), each((n) => n !== 5)],
  find: {
    args: [items({ reads: 5 }), each(isFive), index(1)],
    refuses: [
      [[[{ id: 1 }], { id: 1 }], /matches\(/],
      [[[5], isFive, {}], /from must be an integer/],
    ],
  },
  findIndex: {
    args: [items({ reads: 5 }), each(isFive), index(1)],
    refuses: [[[{ a: 5 }, isFive], /use findKey/]],
  },
  findIndices: [items(), each(isFive)],
  findLast: [items(), each(never), index(-2)],
  findLastIndex: [items(), each(never), index(-2)],
  findMany: [items({ reads: 4 }), each((n) => n === 1), count(2)],
  findMap: [items({ reads: 5 }), each((n) => (isFive(n) ? 'five' : undefined))],
  includes: { args: [items({ reads: 5 }), 5, index(1)], refuses: [[[{ a: 5 }, 5], /values\(object\)/]] },
  indexOf: [items({ reads: 4 }), 1, index(2)],
  indexOfSequence: [items(), items(), index(1)],
  lastIndexOf: [items(), 1, index(-2)],
  none: [items({ reads: 5 }), each(isFive)],
  sameElements: [items(), items({ reads: 2 })],
  sequenceEqual: [items({ reads: 7 }), items(), callback(() => true)],
  some: [items({ reads: 5 }), each(isFive)],
  startsWith: [items({ reads: 1 }), items({ reads: 1 })],
};
