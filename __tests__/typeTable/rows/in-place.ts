import { BY_GUARD, gives } from '../row';

export default {
  dedupeInPlace: [gives('dedupeInPlace(rows)', 'Row[]')],
  defaultsInPlace: [gives('defaultsInPlace({ id: n }, { stock: 0 }).stock', 'number')],
  differenceInPlace: [gives('differenceInPlace(rows, rows)', 'Row[]')],
  filterInPlace: [
    gives('filterInPlace(rows, (item) => item.id > 0)', 'Row[]'),
    gives('filterInPlace(mixed, isNumber)', 'number[]'),
    BY_GUARD,
  ],
  getOrCreate: [gives("getOrCreate(byName, 'rye', () => row)", 'Row')],
  mergeInPlace: [gives('mergeInPlace(row, { stock: 1 })', 'Row & MergedAll<[{ stock: number }], Row>')],
  partialSortInPlace: [gives('partialSortInPlace(rows, 2, (a, b) => a.id - b.id)', 'Row[]')],
  removeInPlace: [
    gives('removeInPlace(rows, (item) => item.id > 0)', 'Row[]'),
    gives('removeInPlace(mixed, isNumber)', 'number[]'),
    BY_GUARD,
  ],
  retainInPlace: [gives('retainInPlace(rows, rows)', 'Row[]')],
  setInPlace: [gives("setInPlace(record, 'rye', row)", 'Record<string, Row>')],
  shuffleInPlace: [gives('shuffleInPlace(rows)', 'Row[]')],
  uniqByInPlace: [
    gives('uniqByInPlace(rows, (item) => item.id)', 'Row[]'),
    gives("uniqByInPlace(rows, 'id')", 'Row[]'),
  ],
  uniqInPlace: [gives('uniqInPlace(rows)', 'Row[]')],
  unsetInPlace: [gives("unsetInPlace(row, 'price')", 'Row')],
  updateInPlace: [gives("updateInPlace(record, 'rye', (item) => item ?? row)", 'Record<string, Row>')],
};
