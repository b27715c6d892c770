import fc from 'fast-check';
import { Deque } from '../../src/collections/Deque';
import { keys } from '../../src/object/keys';
import { mixed, record } from './samples';

describe('keys', () => {
  it('lists only own enumerable strings', () => {
    expect(keys(mixed())).toEqual(['own']);
  });

  it('refuses a primitive, which the built-in takes for empty', () => {
    expect(() => keys(42)).toThrow(new TypeError('keys: object must be an object of properties, got 42'));
  });

  it('agrees with the built-in', () => {
    fc.assert(fc.property(record, (object) => void expect(keys(object)).toEqual(Object.keys(object))));
  });

  it.each([new Map([['a', 1]]), new Set([1]), new Deque([1]), new URLSearchParams('a=1'), [1].values()])(
    'refuses %p, whose contents are no properties',
    (collection) => {
      expect(() => keys(collection)).toThrow(
        /^keys: object must be an object of properties, got .*; (use|pass) /,
      );
    },
  );

  it('takes an iterable that has nothing to lose', () => {
    const point = {
      x: 1,
      *[Symbol.iterator]() {
        yield this.x;
      },
    };
    expect([point, new Map(), [7], new Uint8Array(1)].map(keys)).toEqual([['x'], [], ['0'], ['0']]);
  });
});
