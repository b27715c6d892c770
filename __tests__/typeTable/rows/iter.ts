import { BY_GUARD, BY_NAME, gives, overloads } from '../row';

export default {
  cartesianProduct: [
    gives('iter.cartesianProduct(rows, numbers)', 'IterableIterator<[Row, number]>', {
      any: 'IterableIterator<[unknown, number]>',
    }),
  ],
  chunk: [gives('iter.chunk(rows, 2)', 'IterableIterator<Row[]>')],
  chunkBy: [
    gives('iter.chunkBy(rows, (item) => item.id)', 'IterableIterator<Row[]>'),
    gives("iter.chunkBy(rows, 'kind')", 'IterableIterator<Row[]>'),
  ],
  combinations: [gives('iter.combinations(rows, 2)', 'IterableIterator<Row[]>')],
  concat: [
    gives('iter.concat(rows, numbers)', 'IterableIterator<Row | number>', {
      any: 'IterableIterator<unknown>',
    }),
  ],
  countFrom: [gives('iter.countFrom(n, 2)', 'IterableIterator<number>')],
  cycle: [gives('iter.cycle(rows)', 'IterableIterator<Row>')],
  dedupe: [gives('iter.dedupe(rows)', 'IterableIterator<Row>')],
  difference: [gives('iter.difference(rows, rows)', 'IterableIterator<Row>')],
  drain: [gives('iter.drain(rows)', 'void')],
  drop: [gives('iter.drop(rows, 1)', 'IterableIterator<Row>')],
  dropWhile: [gives('iter.dropWhile(rows, (item) => item.id > 0)', 'IterableIterator<Row>')],
  enumerate: [gives('iter.enumerate(rows)', 'IterableIterator<[number, Row]>')],
  filter: [
    gives('iter.filter(rows, (item) => item.id > 0)', 'IterableIterator<Row>'),
    gives('iter.filter(mixed, isNumber)', 'IterableIterator<number>'),
    BY_GUARD,
  ],
  filterMap: [gives('iter.filterMap(rows, (item) => item.price)', 'IterableIterator<number>')],
  flatMap: [
    gives('iter.flatMap(rows, (item) => [item, item])', 'IterableIterator<Row>'),
    gives("iter.flatMap(rows, 'tags')", 'IterableIterator<string>'),
    BY_NAME,
  ],
  flatten: [gives('iter.flatten(nested)', 'IterableIterator<Row>')],
  inspect: [gives('iter.inspect(rows, (item) => item.id)', 'IterableIterator<Row>')],
  interleave: [
    gives('iter.interleave(rows, numbers)', 'IterableIterator<Row | number>', {
      any: 'IterableIterator<unknown>',
    }),
  ],
  intersect: [gives('iter.intersect(rows, rows)', 'IterableIterator<Row>')],
  intersperse: [gives('iter.intersperse(rows, null)', 'IterableIterator<Row | null>')],
  iterate: [gives('iter.iterate(row, (item) => ({ ...item, id: item.id + 1 }))', 'IterableIterator<Row>')],
  lines: [gives('iter.lines(text)', 'IterableIterator<string>')],
  map: [
    gives('iter.map(rows, (item) => item.id)', 'IterableIterator<number>'),
    gives("iter.map(rows, 'name')", 'IterableIterator<string>'),
    BY_NAME,
  ],
  mergeSorted: [gives('iter.mergeSorted(nested, (a, b) => a.id - b.id)', 'IterableIterator<Row>')],
  pairwise: [gives('iter.pairwise(rows)', 'IterableIterator<[Row, Row]>')],
  partition: [
    gives('iter.partition(rows, (item) => item.id > 0)', '[IterableIterator<Row>, IterableIterator<Row>]'),
    BY_GUARD,
  ],
  peekable: [gives('iter.peekable(rows)', 'iter.PeekableIterator<Row>')],
  permutations: [gives('iter.permutations(rows, 2)', 'IterableIterator<Row[]>')],
  powerSet: [gives('iter.powerSet(rows)', 'IterableIterator<Row[]>')],
  range: [gives('iter.range(n, 10, 2)', 'IterableIterator<number>')],
  rangeInclusive: [gives('iter.rangeInclusive(n, 10, 2)', 'IterableIterator<number>')],
  replicate: [gives('iter.replicate(row, 2)', 'IterableIterator<Row>')],
  scan: [gives('iter.scan(rows, (total, item) => total + Number(item.id), 0)', 'IterableIterator<number>')],
  slice: [gives('iter.slice(rows, 1, 3)', 'IterableIterator<Row>')],
  take: [gives('iter.take(rows, 1)', 'IterableIterator<Row>')],
  takeWhile: [
    gives('iter.takeWhile(rows, (item) => item.id > 0)', 'IterableIterator<Row>'),
    gives('iter.takeWhile(mixed, isNumber)', 'IterableIterator<number>'),
    BY_GUARD,
  ],
  tee: [
    gives('iter.tee(rows)', '[IterableIterator<Row>, IterableIterator<Row>]'),
    gives('iter.tee(rows, 3)', 'IterableIterator<Row>[]'),
    overloads('two copies are a tuple'),
  ],
  union: [gives('iter.union(rows, rows)', 'IterableIterator<Row>')],
  uniq: [gives('iter.uniq(rows)', 'IterableIterator<Row>')],
  uniqBy: [
    gives('iter.uniqBy(rows, (item) => item.id)', 'IterableIterator<Row>'),
    gives("iter.uniqBy(rows, 'id')", 'IterableIterator<Row>'),
  ],
  windowed: [gives('iter.windowed(rows, 2)', 'IterableIterator<Row[]>')],
  zip: [
    gives('iter.zip(rows, numbers)', 'IterableIterator<[Row, number]>', {
      any: 'IterableIterator<[unknown, number]>',
    }),
  ],
  zipLongest: [
    gives('iter.zipLongest(rows, numbers)', 'IterableIterator<[Row | undefined, number | undefined]>', {
      any: 'IterableIterator<[unknown, number | undefined]>',
    }),
  ],
};
