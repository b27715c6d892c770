// Takes every operator out by every exit, at every point, and checks that what it opened was closed once.
import { iter } from '../../src';
import { track } from '../support/track';

const same = (item) => item;
const isOdd = (n) => n % 2 === 1;

/**
 * Each row calls an operator. `source(items?)` makes an input that is watched, and `callback(fn)` one that can be
 * made to throw. An operator gives an iterator, or a list of them.
 */
const OPERATORS = {
  cartesianProduct: ({ source }) => iter.cartesianProduct(source([1, 2]), source([3, 4]), source([5, 6])),
  chunk: ({ source }) => iter.chunk(source(), 2),
  chunkBy: ({ source, callback }) => iter.chunkBy(source(), callback(isOdd)),
  combinations: ({ source }) => iter.combinations(source(), 2),
  concat: ({ source }) => iter.concat(source(), source()),
  countFrom: () => iter.countFrom(),
  cycle: ({ source }) => iter.cycle(source()),
  dedupe: ({ source }) => iter.dedupe(source()),
  difference: ({ source }) => iter.difference(source(), source([2, 9])),
  drop: ({ source }) => iter.drop(source(), 2),
  dropWhile: ({ source, callback }) => iter.dropWhile(source(), callback(isOdd)),
  enumerate: ({ source }) => iter.enumerate(source()),
  filter: ({ source, callback }) => iter.filter(source(), callback(isOdd)),
  filterMap: ({ source, callback }) => iter.filterMap(source(), callback(same)),
  flatMap: ({ source, callback }) => iter.flatMap(source([source(), source()]), callback(same)),
  flatten: ({ source }) => iter.flatten(source([source(), source()])),
  inspect: ({ source, callback }) => iter.inspect(source(), callback(same)),
  interleave: ({ source }) => iter.interleave(source(), source([9]), source()),
  intersect: ({ source }) => iter.intersect(source(), source([3, 2])),
  intersperse: ({ source }) => iter.intersperse(source(), 0),
  iterate: ({ callback }) => iter.iterate(1, callback(same)),
  lines: ({ source }) => iter.lines(source(['a\nb\nc', 'd\n', 'e'])),
  map: ({ source, callback }) => iter.map(source(), callback(same)),
  mergeSorted: ({ source, callback }) =>
    iter.mergeSorted(
      [source(), source([2]), source()],
      callback((a, b) => a - b),
    ),
  pairwise: ({ source }) => iter.pairwise(source()),
  partition: ({ source, callback }) => iter.partition(source(), callback(isOdd)),
  peekable: ({ source }) => iter.peekable(source()),
  permutations: ({ source }) => iter.permutations(source([1, 2, 3]), 2),
  powerSet: ({ source }) => iter.powerSet(source([1, 2, 3])),
  range: () => iter.range(3),
  rangeInclusive: () => iter.rangeInclusive(1, 3),
  replicate: () => iter.replicate(0, 3),
  scan: ({ source, callback }) => iter.scan(source(), callback(same), 0),
  slice: ({ source }) => iter.slice(source(), 1, 3),
  take: ({ source }) => iter.take(source(), 3),
  takeWhile: ({ source, callback }) =>
    iter.takeWhile(
      source(),
      callback((n) => n < 3),
    ),
  tee: ({ source }) => iter.tee(source(), 3),
  union: ({ source }) => iter.union(source(), source([5, 6])),
  uniq: ({ source }) => iter.uniq(source()),
  uniqBy: ({ source, callback }) => iter.uniqBy(source(), callback(isOdd)),
  windowed: ({ source }) => iter.windowed(source(), 3, { partial: true }),
  zip: ({ source }) => iter.zip(source(), source([7, 8]), source()),
  zipLongest: ({ source }) => iter.zipLongest(source(), source([7, 8]), source()),

  // It reads at the call, so the call is put off until the first read.
  drain: function* ({ source }) {
    yield iter.drain(source());
  },
};

/** More results than any finite row has. The endless ones are left there. */
const ALL = 20;
const error = new Error('planned');

/** Calls a row. `failingSource` throws at the read `failAt`; without one, the callback throws at that call. */
function start(row, { failingSource = undefined, failAt = -1 } = {}) {
  const run = { sources: [], calls: 0 };
  const made = row({
    source(items = [1, 2, 3, 4, 5]) {
      run.sources.push(track(items, run.sources.length === failingSource ? { failAt, error } : {}));
      return run.sources.at(-1);
    },
    callback:
      (fn) =>
      (...args) => {
        if (run.calls++ === failAt && failingSource === undefined) throw error;
        return fn(...args);
      },
  });
  return Object.assign(run, { iterators: Array.isArray(made) ? made : [made] });
}

function readThenBreak(iterator, count) {
  const read = [];
  for (const item of iterator) if (read.push(item) === count) break;
  return read.length;
}

function expectOver({ iterators, sources }) {
  expect(sources.filter(({ settled }) => !settled)).toEqual([]);
  // Going on after the end must give nothing, and close nothing again.
  for (const iterator of iterators)
    expect([iterator.next().done, iterator.return().done]).toEqual([true, true]);
  expect(sources.filter(({ settled }) => !settled)).toEqual([]);
}

function expectFailure(run) {
  for (const iterator of run.iterators) expect(() => readThenBreak(iterator, ALL)).toThrow(error);
  expectOver(run);
}

it('has a row for every function of iter', () => {
  expect(Object.keys(OPERATORS).sort()).toEqual(Object.keys(iter).sort());
});

describe.each(Object.entries(OPERATORS))('iter.%s', (_, row) => {
  const whole = start(row);
  const length = Math.max(...whole.iterators.map((iterator) => readThenBreak(iterator, ALL)));

  it('is left in order at its end', () => {
    expect(length).toBeGreaterThan(0);
    expectOver(whole);
  });

  it('is left in order by a break after any result', () => {
    for (let count = 1; count <= length; count++) {
      const run = start(row);
      for (const iterator of run.iterators) readThenBreak(iterator, count);
      expectOver(run);
    }
  });

  it('opens nothing when it is closed before the first read', () => {
    const run = start(row);
    for (const iterator of run.iterators) iterator.return();
    expectOver(run);
    expect(run.sources.filter(({ opened }) => opened)).toEqual([]);
    expect(run.calls).toBe(0);
  });

  if (whole.calls > 0) {
    it('passes on an error from any call of its callback', () => {
      for (let failAt = 0; failAt < whole.calls; failAt++) expectFailure(start(row, { failAt }));
    });
  }

  if (whole.sources.length > 0) {
    it('passes on an error from any read of any source', () => {
      for (const [failingSource, { reads, ended }] of whole.sources.entries()) {
        for (let failAt = 0; failAt < reads + Number(ended); failAt++) {
          expectFailure(start(row, { failingSource, failAt }));
        }
      }
    });
  }
});
