// Each tuned version against the plain body.
import fc from 'fast-check';
import * as library from '../../src';
import { MIN_SLICED_WINDOW } from '../../src/array/fast/windowed';
import { trickyArray } from '../support/arbitraries';
import { plainBody } from '../support/plainBody';
import { anyIndex, distinctItems, nested, predicate, smallCount, smallSize } from './model';

const withIndex = fc.constant((...args) => args);
const tenths = fc.integer({ min: -12, max: 12 }).map((n) => n / 10);
const bounds = [tenths, tenths, fc.constantFrom(1, 0.1, 0.3, -0.2, -1)];
const windowSize = fc.oneof(smallSize, fc.integer({ min: MIN_SLICED_WINDOW - 1, max: MIN_SLICED_WINDOW }));

it.each(
  Object.entries({
    chunk: [trickyArray, fc.integer({ min: 1, max: 12 })],
    compact: [trickyArray],
    drop: [trickyArray, smallCount],
    filter: [trickyArray, predicate],
    flatten: [nested, smallCount],
    map: [trickyArray, withIndex],
    partition: [trickyArray, predicate],
    range: bounds,
    rangeInclusive: bounds,
    slice: [trickyArray, anyIndex, anyIndex],
    take: [trickyArray, smallCount],
    takeRight: [trickyArray, smallCount],
    times: [fc.nat(5), withIndex],
    unzip: [fc.array(fc.oneof(trickyArray, fc.string()), { maxLength: 4 })],
    windowed: [distinctItems(50), windowSize, fc.record({ step: smallSize, partial: fc.boolean() })],
    zip: [trickyArray, trickyArray],
  }),
)('%s', (name, arbitraries) => {
  const plain = plainBody(name);
  fc.assert(
    fc.property(fc.tuple(...arbitraries), (args) => {
      expect(library[name](...args)).toStrictEqual(plain(...args));
    }),
  );
});
