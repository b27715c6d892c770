import { gives, overloads } from '../row';

export default {
  binarySearch: [
    gives('binarySearch(rows, row, (a, b) => a.id - b.id)', '{ index: number; found: boolean }'),
    gives(
      'binarySearch(rows, 7, (item: Row, id: number) => item.id - id)',
      '{ index: number; found: boolean }',
    ),
    overloads('a value of another type than the items needs a comparator'),
  ],
  bottomK: [gives('bottomK(rows, 2, (item) => item.id)', 'Row[]'), gives("bottomK(rows, 2, 'id')", 'Row[]')],
  compare: [gives('compare(row, row)', 'number')],
  compareBy: [gives("compareBy((item: Row) => item.id, 'desc')(row, row)", 'number')],
  compareLocale: [gives("compareLocale('en')(text, text)", 'number')],
  compareNatural: [
    gives('compareNatural(text, null)', 'number'),
    overloads('it takes missing values, yet a container that it orders must infer `string`'),
  ],
  compareSequences: [gives('compareSequences(rows, rows, (a, b) => a.id - b.id)', 'number')],
  isPartiallySorted: [gives('isPartiallySorted(rows, 2, (a, b) => a.id - b.id)', 'boolean')],
  isSorted: [gives('isSorted(rows, (a, b) => a.id - b.id)', 'boolean')],
  mergeSorted: [gives('mergeSorted(nested, (a, b) => a.id - b.id)', 'Row[]')],
  nthSmallest: [gives('nthSmallest(rows, 2, (a, b) => a.id - b.id)', 'Row | undefined')],
  orderBy: [
    gives("orderBy(rows, (item) => item.id, 'desc')", 'Row[]'),
    gives("orderBy(rows, ['kind', 'id'], ['asc', 'desc'])", 'Row[]'),
    overloads(
      "a comparator's parameters have the key's type, and the second type argument is a name or a key's type",
    ),
  ],
  partialSort: [gives('partialSort(rows, 2, (a, b) => a.id - b.id)', 'Row[]')],
  partitionPoint: [gives('partitionPoint(rows, (item) => item.id > 0)', 'number')],
  reverseOrder: [gives('reverseOrder((a: Row, b: Row) => a.id - b.id)(row, row)', 'number')],
  sort: [gives('sort(rows, (a, b) => a.id - b.id)', 'Row[]')],
  sortBy: [gives('sortBy(rows, (item) => item.id)', 'Row[]'), gives("sortBy(rows, 'kind', 'id')", 'Row[]')],
  sortIndices: [gives('sortIndices(rows, (a, b) => a.id - b.id)', 'number[]')],
  sortedDifference: [gives('sortedDifference(rows, rows, (a, b) => a.id - b.id)', 'Row[]')],
  sortedIndex: [gives('sortedIndex(rows, row, (a, b) => a.id - b.id)', 'number')],
  sortedInsert: [gives('sortedInsert(rows, row, (a, b) => a.id - b.id)', 'Row[]')],
  sortedIntersect: [gives('sortedIntersect(rows, rows, (a, b) => a.id - b.id)', 'Row[]')],
  sortedIntersectMultiset: [gives('sortedIntersectMultiset(rows, rows, (a, b) => a.id - b.id)', 'Row[]')],
  sortedLastIndex: [gives('sortedLastIndex(rows, row, (a, b) => a.id - b.id)', 'number')],
  sortedUnion: [gives('sortedUnion(rows, rows, (a, b) => a.id - b.id)', 'Row[]')],
  sortedUniq: [gives('sortedUniq(rows, (a, b) => a.id - b.id)', 'Row[]')],
  topK: [gives('topK(rows, 2, (item) => item.id)', 'Row[]'), gives("topK(rows, 2, 'id')", 'Row[]')],
};
