// Each tuned version against the plain body.
import fc from 'fast-check';
import * as library from '../../src';
import { MIN_SLICED_WINDOW } from '../../src/array/fast/windowed';
import { plainBody } from '../support/plainBody';
import { anyIndex, distinctItems, nested, smallCount, smallSize } from './model';
import { Backwards, mischief, observe, oddArray } from './oddArrays';

const array = oddArray.map((make) => make());
const windowSize = fc.oneof(smallSize, fc.integer({ min: MIN_SLICED_WINDOW - 1, max: MIN_SLICED_WINDOW }));

it.each(
  Object.entries({
    compact: [array],
    drop: [array, smallCount],
    flatten: [fc.oneof(nested, array, fc.array(array, { maxLength: 4 })), smallCount],
    map: [array, fc.constant((...args) => args)],
    slice: [array, anyIndex, anyIndex],
    take: [array, smallCount],
    takeRight: [array, smallCount],
    unzip: [fc.array(fc.oneof(array, fc.string()), { maxLength: 4 })],
    windowed: [
      fc.oneof(array, distinctItems(50)),
      windowSize,
      fc.record({ step: smallSize, partial: fc.boolean() }),
    ],
    zip: [array, array],
  }),
)('%s', (name, arbitraries) => {
  const plain = plainBody(name);
  fc.assert(
    fc.property(fc.tuple(...arbitraries), (args) => {
      expect(library[name](...args)).toStrictEqual(plain(...args));
    }),
  );
});

it.each(['filter', 'partition', 'some'])('%s with a test that changes the array or throws', (name) => {
  const plain = plainBody(name);
  fc.assert(
    fc.property(oddArray, fc.constantFrom(...Object.values(mischief)), fc.nat(4), (...scene) => {
      expect(observe(...scene, library[name])).toStrictEqual(observe(...scene, plain));
    }),
  );
});

describe('map with a callback that changes the array', () => {
  it('sees what the body sees, while the length stays', () => {
    const plain = plainBody('map');
    const acts = fc.constantFrom(mischief.overwrite, mischief.reverse, mischief.fail);
    fc.assert(
      fc.property(oddArray, acts, fc.nat(4), (...scene) => {
        expect(observe(...scene, library.map)).toStrictEqual(observe(...scene, plain));
      }),
    );
  });

  it('gives one result for each item that there was at the call', () => {
    const pair = () => ['a', 'b'];
    expect(observe(pair, mischief.grow, 0, library.map).result).toStrictEqual(['a', 'b']);
    expect(observe(pair, mischief.shrink, 0, library.map).result).toStrictEqual(['a', undefined]);
  });
});

it.each(
  Object.entries({
    chunk: [2],
    compact: [],
    countBy: [(n, index) => n - index],
    drop: [1],
    filter: [Boolean],
    groupBy: [(n) => n > 0],
    map: [String],
    partition: [(n) => n > 1],
    some: [(n, index) => n === 1 && index === 0],
    take: [2],
    zip: [['a']],
  }),
)('%s reads an array by index, though its class has an iterator of its own', (name, args) => {
  expect(library[name](Backwards.of(1, 2, 3), ...args)).toStrictEqual(library[name]([1, 2, 3], ...args));
});
