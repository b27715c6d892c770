import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { setIn } from '../../src/object/setIn';
import { canonical, Crate } from '../support/deep';
import { branch, edited, placesIn } from './samples';

describe('setIn', () => {
  it('takes a class that only calls itself a Map for an object of properties', () => {
    class Chart {
      [Symbol.toStringTag] = 'Map';
    }
    expect(setIn(new Chart(), 'zoom', 2).zoom).toBe(2);
  });

  it.each([
    ['constructor.prototype.x', '{"constructor":{"prototype":{"x":1}}}'],
    ['__proto__.x', '{"__proto__":{"x":1}}'],
    [[['__proto__'], 'x'], '{"__proto__":{"x":1}}'],
    ['toString.x', '{"toString":{"x":1}}'],
  ])('writes %p as own keys', (path, json) => {
    const result = setIn({}, path, 1);
    expect(JSON.stringify(result)).toBe(json);
    expect([result.x, {}.x, {}.toString.x]).toEqual([undefined, undefined, undefined]);
  });

  it('shares what is off the path, and keeps the places of keys', () => {
    const root = new Map().set('a', { n: 1, same: [] }).set('b', {});
    const result = setIn(root, 'a.n', 2);
    expect(result.get('b')).toBe(root.get('b'));
    expect(result.get('a').same).toBe(root.get('a').same);
    expect([...result.keys(), ...Object.keys(result.get('a'))]).toEqual(['a', 'b', 'n', 'same']);
  });

  it('makes an array for a number and an object for any other key, over nothing or a primitive', () => {
    expect(setIn({ a: null }, 'a[0].2024', 1)).toEqual({ a: [{ 2024: 1 }] });
    expect(setIn({ a: 'text' }, 'a.b', 1)).toEqual({ a: { b: 1 } });
  });

  it('writes an array at an item or just after the last', () => {
    expect(['[-1]', '0', '[2]'].map((path) => setIn([1, 2], path, 0))).toEqual([
      [1, 0],
      [0, 2],
      [1, 2, 0],
    ]);
  });

  it.each([3, -3, 0.5, 1e9, '', '01', 'length', '__proto__', Symbol('key')])(
    'refuses to write an array at %p',
    (key) => {
      expect(() => setIn([1, 2], [key], 0)).toThrow(RangeError);
      expect(() => setIn([1, 2], [key], 0)).toThrow(
        /^setIn: an index must be within a list of length 2, or just after it, got /,
      );
    },
  );

  it('keeps a class or a missing prototype, and runs no setter', () => {
    const set = jest.fn();
    const prototype = Object.defineProperty({}, 'a', { set });
    const result = setIn(Object.create(prototype), 'a', 1);
    expect(Object.getPrototypeOf(result)).toBe(prototype);
    expect([Object.entries(result), set.mock.calls]).toEqual([[['a', 1]], []]);
    expect(Object.getPrototypeOf(setIn(Object.create(null), 'a', 1))).toBeNull();
  });

  it.each([
    ['Set', new Set()],
    ['Date', new Date(0)],
    ['Uint8Array', new Uint8Array(1)],
    ['Crate', new Crate('list', [])],
  ])('refuses to write inside a %s', (type, value) => {
    expect(() => setIn({ value }, 'value[0]', 1)).toThrow(
      new TypeError(`setIn: a path must go through objects, lists and maps, got an instance of ${type}`),
    );
  });

  it("copies another realm's Map", () => {
    expect(setIn(runInNewContext('new Map([[1, 2]])'), [3], 4)).toStrictEqual(new Map().set(1, 2).set(3, 4));
  });

  it('does what an edit of a full copy does, and changes nothing', () => {
    fc.assert(
      fc.property(branch, (root) => {
        const before = canonical(root);
        for (const [path] of placesIn(root)) {
          expect(canonical(setIn(root, path, 'new'))).toBe(canonical(edited(root, path, 'new')));
        }
        expect(canonical(root)).toBe(before);
      }),
    );
  });
});
