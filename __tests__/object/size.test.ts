import fc from 'fast-check';
import _ from 'lodash';
import { Deque } from '../../src/collections/Deque';
import { size } from '../../src/object/size';
import { branch, mixed } from './samples';

describe('size', () => {
  it('counts own enumerable string keys, of which length and size are two', () => {
    expect([mixed(), { length: 5, size: 5 }, Object.create(null), null, undefined].map(size)).toEqual([
      1, 2, 0, 0, 0,
    ]);
  });

  it('counts the items of any iterable, and a string by code point', () => {
    const values = [Array(2), new Deque([1, 2]), new Uint8Array(2), [1, 2].values(), 'a🌾'];
    const page = { size: 50, [Symbol.iterator]: () => [1, 2].values() };
    expect([...values, page].map(size)).toEqual([2, 2, 2, 2, 2, 2]);
  });

  it.each([
    7,
    true,
    new Date(0),
    Promise.resolve([]),
    new Blob(['a']),
    Math.max,
    { async *[Symbol.asyncIterator]() {} },
  ])('refuses %p', (value) => {
    expect(() => size(value)).toThrow(/^size: value must be iterable or a plain object, got /);
  });

  it('agrees with lodash, which takes a length key for the answer', () => {
    const value = fc.oneof(
      branch,
      fc.string(),
      fc.array(fc.nat(5)).map((items) => new Set(items)),
    );
    const ordinary = value.filter((given) => !_.isPlainObject(given) || !('length' in given));
    fc.assert(fc.property(ordinary, (given) => void expect(size(given)).toBe(_.size(given))));
  });
});
