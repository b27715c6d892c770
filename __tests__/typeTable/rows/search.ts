import { BY_GUARD, gives } from '../row';

export default {
  count: [gives('count(rows, (item) => item.id > 0)', 'number')],
  endsWith: [gives('endsWith(rows, rows)', 'boolean')],
  every: [gives('every(rows, (item) => item.id > 0)', 'boolean'), BY_GUARD],
  find: [
    gives('find(rows, (item) => item.id > 0)', 'Row | undefined'),
    gives('find(mixed, isNumber)', 'number | undefined'),
    BY_GUARD,
  ],
  findIndex: [gives('findIndex(rows, (item) => item.id > 0)', 'number')],
  findIndices: [gives('findIndices(rows, (item) => item.id > 0)', 'number[]')],
  findLast: [
    gives('findLast(rows, (item) => item.id > 0)', 'Row | undefined'),
    gives('findLast(mixed, isNumber)', 'number | undefined'),
    BY_GUARD,
  ],
  findLastIndex: [gives('findLastIndex(rows, (item) => item.id > 0)', 'number')],
  findMany: [
    gives('findMany(rows, (item) => item.id > 0, 2)', 'Row[]'),
    gives('findMany(mixed, isNumber, 2)', 'number[]'),
    BY_GUARD,
  ],
  findMap: [gives('findMap(rows, (item) => item.price)', 'number | undefined')],
  includes: [gives('includes(rows, row)', 'boolean')],
  indexOf: [gives('indexOf(rows, row)', 'number')],
  indexOfSequence: [gives('indexOfSequence(rows, rows)', 'number')],
  lastIndexOf: [gives('lastIndexOf(rows, row)', 'number')],
  none: [gives('none(rows, (item) => item.id > 0)', 'boolean')],
  sameElements: [gives('sameElements(rows, rows)', 'boolean')],
  sequenceEqual: [gives('sequenceEqual(rows, notes, (a, b) => a.id === b.id)', 'boolean')],
  some: [gives('some(rows, (item) => item.id > 0)', 'boolean')],
  startsWith: [gives('startsWith(rows, rows)', 'boolean')],
};
