import { BY_GUARD, BY_NAME, BY_SEED, gives } from '../row';

export default {
  buffer: [gives('asyncIter.buffer(stream, 2)', 'AsyncIterableIterator<Row>')],
  channel: [gives('asyncIter.channel<Row>(n)', 'asyncIter.Channel<Row>')],
  chunk: [gives('asyncIter.chunk(stream, 2)', 'AsyncIterableIterator<Row[]>')],
  concat: [gives('asyncIter.concat(stream, numbers)', 'AsyncIterableIterator<Row | number>')],
  count: [gives('asyncIter.count(stream, (item) => item.id > 0)', 'Promise<number>')],
  drop: [gives('asyncIter.drop(stream, 2)', 'AsyncIterableIterator<Row>')],
  dropWhile: [gives('asyncIter.dropWhile(stream, (item) => item.id > 0)', 'AsyncIterableIterator<Row>')],
  every: [gives('asyncIter.every(stream, (item) => item.id > 0)', 'Promise<boolean>')],
  filter: [
    gives('asyncIter.filter(stream, (item) => item.id > 0)', 'AsyncIterableIterator<Row>'),
    gives('asyncIter.filter(mixed, isNumber)', 'AsyncIterableIterator<number>'),
    BY_GUARD,
  ],
  filterMap: [
    gives('asyncIter.filterMap(stream, async (item) => item.price)', 'AsyncIterableIterator<number>'),
  ],
  find: [gives('asyncIter.find(stream, (item) => item.id > 0)', 'Promise<Row | undefined>'), BY_GUARD],
  flatMap: [
    gives('asyncIter.flatMap(stream, (item) => [item, item])', 'AsyncIterableIterator<Row>'),
    gives("asyncIter.flatMap(stream, 'tags')", 'AsyncIterableIterator<string>'),
    BY_NAME,
  ],
  forEach: [gives('asyncIter.forEach(stream, (item) => item.id, { concurrency: 2 })', 'Promise<void>')],
  from: [gives('asyncIter.from(stream)', 'AsyncIterableIterator<Row>')],
  inspect: [gives('asyncIter.inspect(stream, (item) => item.id)', 'AsyncIterableIterator<Row>')],
  lines: [gives('asyncIter.lines(texts, { maxLength: 80 })', 'AsyncIterableIterator<string>')],
  map: [
    gives(
      'asyncIter.map(stream, async (item) => item.id, { concurrency: 2 })',
      'AsyncIterableIterator<number>',
    ),
    gives("asyncIter.map(stream, 'name')", 'AsyncIterableIterator<string>'),
    BY_NAME,
  ],
  merge: [gives('asyncIter.merge(stream, numbers)', 'AsyncIterableIterator<Row | number>')],
  reduce: [
    gives('asyncIter.reduce(stream, (total, item) => total + Number(item.id), 0)', 'Promise<number>'),
    gives('asyncIter.reduce(stream, (best, item) => (item.id > best.id ? item : best))', 'Promise<Row>'),
    BY_SEED,
  ],
  scan: [
    gives(
      'asyncIter.scan(stream, (total, item) => total + Number(item.id), 0)',
      'AsyncIterableIterator<number>',
    ),
  ],
  some: [gives('asyncIter.some(stream, (item) => item.id > 0)', 'Promise<boolean>')],
  take: [gives('asyncIter.take(stream, 2)', 'AsyncIterableIterator<Row>')],
  takeWhile: [
    gives('asyncIter.takeWhile(stream, (item) => item.id > 0)', 'AsyncIterableIterator<Row>'),
    gives('asyncIter.takeWhile(mixed, isNumber)', 'AsyncIterableIterator<number>'),
    BY_GUARD,
  ],
  timeout: [gives('asyncIter.timeout(stream, 2)', 'AsyncIterableIterator<Row>')],
  toArray: [gives('asyncIter.toArray(stream)', 'Promise<Row[]>')],
  toStream: [gives('asyncIter.toStream(stream)', 'ReadableStream<Row>')],
  zip: [gives('asyncIter.zip(stream, numbers)', 'AsyncIterableIterator<[Row, number]>')],
};
