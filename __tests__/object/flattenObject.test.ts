import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { flattenObject } from '../../src/object/flattenObject';
import { Crate } from '../support/deep';
import { branch, childrenOf, mixed, placesIn, symbol } from './samples';

describe('flattenObject', () => {
  it('keeps empty and other objects as values', () => {
    const object = {
      a: {},
      b: [],
      c: new Map(),
      d: new Date(),
      e: new Set([1]),
      f: new Map([[{}, 1]]),
      g: mixed(),
    };
    expect(flattenObject(object)).toEqual(object);
  });

  it('opens an instance at the root, skips symbols, and gives no key for an empty root', () => {
    expect(flattenObject(mixed())).toStrictEqual({ own: 1 });
    expect(flattenObject({ a: { b: 1, [symbol]: 2 } })).toStrictEqual({ 'a.b': 1 });
    expect(flattenObject([])).toStrictEqual({});
  });

  it.each([new Set([1]), new Map([[{}, 1]]), new Crate('map', [])])('refuses %p at the root', (root) => {
    expect(() => flattenObject(root)).toThrow(/^flattenObject: a collection must have keys/);
  });

  it('keeps empty keys in a path, and the later of two values with one path', () => {
    expect(flattenObject({ '': { '': 1 }, 'a.b': 2, a: { b: 3 } })).toEqual({ '.': 1, 'a.b': 3 });
  });

  it('makes no prototype out of a joined key', () => {
    expect(Object.keys(flattenObject({ __: { proto__: {} } }, ''))).toEqual(['__proto__']);
  });

  it('refuses a separator that is not a string', () => {
    expect(() => flattenObject({}, 0)).toThrow(
      new TypeError('flattenObject: separator must be a string, got 0'),
    );
  });

  it('names a cycle, and does not mistake a shared object for one', () => {
    const shared = { list: [1] };
    expect(flattenObject([shared, shared])).toEqual({ '0.list.0': 1, '1.list.0': 1 });
    shared.list.push(shared);
    expect(() => flattenObject({ shared })).toThrow(
      new TypeError('flattenObject: the value must not contain itself, got a cycle at shared.list.1'),
    );
  });

  it("opens another realm's collections", () => {
    expect(flattenObject(runInNewContext('({ a: [new Map([[7, { b: 1 }]])] })'))).toEqual({ 'a.0.7.b': 1 });
  });

  it('lists every leaf of a tree under its path', () => {
    fc.assert(
      fc.property(branch, (root) => {
        const leaves = placesIn(root).filter(([, value]) => childrenOf(value).length === 0);
        const expected = Object.fromEntries(leaves.map(([path, value]) => [path.join('/'), value]));
        expect(Object.entries(flattenObject(root, '/'))).toEqual(Object.entries(expected));
      }),
    );
  });
});
