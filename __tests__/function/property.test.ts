import fc from 'fast-check';
import _ from 'lodash';
import { property } from '../../src/function/property';

describe('property', () => {
  it("reads a class's getter and a string's length, but nothing of Object.prototype", () => {
    const link = { url: new URL('https://a.example/oat') };
    const paths = ['url.pathname', 'url.pathname.length', 'constructor', '__proto__', 'url.constructor.name'];
    expect(paths.map((path) => property(path)(link))).toEqual(['/oat', 4, undefined, undefined, undefined]);
  });

  it('prefers a name with a dot in it to the path, unless the keys are listed', () => {
    const item = { 'a.b': 1, a: { b: 2 }, 'c[': 3 };
    expect(['a.b', ['a', 'b'], 'c['].map(property).map((read) => read(item))).toEqual([1, 2, 3]);
  });

  it("reads a Map's entry before its property", () => {
    expect([new Map([['size', 9]]), new Map()].map(property('size'))).toEqual([9, 0]);
  });

  it('counts a negative number from the end of an array', () => {
    expect([property('[-1]')([1, 2]), property([-1])([1, 2]), property(-1)([1, 2])]).toEqual([2, 2, 2]);
  });

  it('runs a getter once', () => {
    const get = jest.fn();
    property('a')(Object.defineProperty({}, 'a', { get }));
    expect(get).toHaveBeenCalledTimes(1);
  });

  it('agrees with lodash', () => {
    const key = fc.constantFrom('a', 'b', '0', 'length', 'a.b');
    const path = fc.oneof(
      key,
      fc.nat(1),
      fc.array(key, { minLength: 1, maxLength: 3 }),
      fc.constantFrom('a[0]', '[0].a', 'a.b.length'),
    );
    fc.assert(
      fc.property(
        fc.anything({ key, maxDepth: 3, values: [fc.constantFrom(null, 1, 'ab')] }),
        path,
        (item, given) => {
          expect(property(given)(item)).toBe(_.property(given)(item));
        },
      ),
      { numRuns: 300 },
    );
  });
});
