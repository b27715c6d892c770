import { gives } from '../row';

export default {
  dedupe: [gives('dedupe(rows)', 'Row[]')],
  dedupeBy: [gives('dedupeBy(rows, (item) => item.id)', 'Row[]'), gives("dedupeBy(rows, 'id')", 'Row[]')],
  dedupeWith: [gives('dedupeWith(rows, (a, b) => a.id === b.id)', 'Row[]')],
  diffBy: [
    gives('diffBy(rows, notes, (item) => item.id)', '{ added: Note[]; removed: Row[]; kept: [Row, Note][] }'),
    gives("diffBy(rows, rows, 'id')", '{ added: Row[]; removed: Row[]; kept: [Row, Row][] }'),
  ],
  difference: [gives('difference(rows, rows)', 'Row[]')],
  differenceBy: [
    gives('differenceBy(rows, notes, (item) => item.id)', 'Row[]'),
    gives("differenceBy(rows, notes, 'id')", 'Row[]'),
  ],
  differenceMultiset: [gives('differenceMultiset(rows, rows)', 'Row[]')],
  differenceWith: [gives('differenceWith(rows, notes, (a, b) => a.id === b.id)', 'Row[]')],
  duplicates: [gives('duplicates(rows)', 'Row[]')],
  duplicatesBy: [
    gives('duplicatesBy(rows, (item) => item.id)', 'Row[]'),
    gives("duplicatesBy(rows, 'id')", 'Row[]'),
  ],
  firstDuplicateIndex: [gives('firstDuplicateIndex(rows)', 'number')],
  intersect: [gives('intersect(rows, rows)', 'Row[]')],
  intersectBy: [
    gives('intersectBy(rows, notes, (item) => item.id)', 'Row[]'),
    gives("intersectBy(rows, notes, 'id')", 'Row[]'),
  ],
  intersectMultiset: [gives('intersectMultiset(rows, rows)', 'Row[]')],
  intersectWith: [gives('intersectWith(rows, rows, (a, b) => a.id === b.id)', 'Row[]')],
  intersection: [gives('intersection(rows, rows)', 'Row[]')],
  intersectionBy: [
    gives('intersectionBy(rows, notes, (item) => item.id)', 'Row[]'),
    gives("intersectionBy(rows, notes, 'id')", 'Row[]'),
  ],
  intersectionWith: [gives('intersectionWith(rows, rows, (a, b) => a.id === b.id)', 'Row[]')],
  isDisjoint: [gives('isDisjoint(rows, rows)', 'boolean')],
  isSubset: [gives('isSubset(rows, rows)', 'boolean')],
  isSubsetWith: [gives('isSubsetWith(rows, notes, (a, b) => a.id === b.id)', 'boolean')],
  isSuperset: [gives('isSuperset(rows, rows)', 'boolean')],
  retain: [gives('retain(rows, rows)', 'Row[]')],
  union: [gives('union(rows, rows)', 'Row[]')],
  unionBy: [
    gives('unionBy(rows, notes, (item) => item.id)', '(Row | Note)[]'),
    gives("unionBy(rows, notes, 'id')", '(Row | Note)[]'),
  ],
  unionWith: [gives('unionWith(rows, rows, (a, b) => a.id === b.id)', 'Row[]')],
  uniq: [gives('uniq(rows)', 'Row[]')],
  uniqBy: [gives('uniqBy(rows, (item) => item.id)', 'Row[]'), gives("uniqBy(rows, 'id')", 'Row[]')],
  uniqWith: [gives('uniqWith(rows, (a, b) => a.id === b.id)', 'Row[]')],
  without: [gives('without(rows, row)', 'Row[]')],
  xor: [gives('xor(rows, rows)', 'Row[]')],
  xorBy: [
    gives('xorBy(rows, notes, (item) => item.id)', '(Row | Note)[]'),
    gives("xorBy(rows, notes, 'id')", '(Row | Note)[]'),
  ],
  xorWith: [gives('xorWith(rows, rows, (a, b) => a.id === b.id)', 'Row[]')],
};
