import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { mergeDeep } from '../../src/object/mergeDeep';
import { canonical, nest, NESTINGS, objectsIn } from '../support/deep';
import { branch, childrenOf, mixed, symbol } from './samples';

function model(a, b, arrays) {
  if (b === undefined) return a;
  if (!(a instanceof Object && b instanceof Object) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))
    return b;
  if (Array.isArray(a) && arrays !== 'index') return arrays === 'concat' ? [...a, ...b] : b;
  const merged = new Map(childrenOf(a));
  for (const [key, value] of childrenOf(b)) merged.set(key, model(merged.get(key), value, arrays));
  return Array.isArray(a) ? [...merged.values()] : a instanceof Map ? merged : Object.fromEntries(merged);
}

describe('mergeDeep', () => {
  it.each(['{"__proto__":{"x":1}}', '{"constructor":{"prototype":{"x":1}}}'])('takes %s as data', (json) => {
    for (const merged of [mergeDeep({}, JSON.parse(json)), mergeDeep(JSON.parse(json), {})]) {
      expect(JSON.stringify(merged)).toBe(json);
      expect([merged.x, {}.x]).toEqual([undefined, undefined]);
    }
  });

  it('lets null overwrite, but not undefined or a hidden property', () => {
    const b = Object.defineProperty({ a: null, b: undefined, d: undefined }, 'c', { value: 0 });
    expect(mergeDeep({ a: 1, b: 2, c: 3 }, b)).toStrictEqual({ a: null, b: 2, c: 3, d: undefined });
  });

  it('keeps the keys of a first, and merges under symbols', () => {
    const merged = mergeDeep(
      new Map().set(9, 0).set(1, { [symbol]: { a: 1 } }),
      new Map().set(5, 0).set(1, { [symbol]: { b: 2 } }),
    );
    expect([...merged]).toEqual([
      [9, 0],
      [1, { [symbol]: { a: 1, b: 2 } }],
      [5, 0],
    ]);
  });

  it('takes other objects, and the keys of Maps, as they are', () => {
    for (const value of [new Date(), new Set(), mixed()])
      expect(mergeDeep({ value: {} }, { value }).value).toBe(value);
    const key = {};
    expect(mergeDeep(new Map([[key, 1]]), new Map([[key, 2]])).get(key)).toBe(2);
  });

  it('refuses two values of different kinds, and an unknown way to merge arrays', () => {
    expect(() => mergeDeep({}, new Map())).toThrow(
      /^mergeDeep: needs two .* got \[object Object] and \[object Map]$/,
    );
    expect(() => mergeDeep({}, {}, { arrays: 'union' })).toThrow(
      new RangeError('mergeDeep: arrays must be "replace", "concat" or "index", got "union"'),
    );
  });

  it('merges one object over several others apart', () => {
    const over = { z: 0 };
    const under = { y: 2 };
    expect(mergeDeep({ a: { x: 1 }, b: under, c: under }, { a: over, b: over, c: over, d: over })).toEqual({
      a: { x: 1, z: 0 },
      b: { y: 2, z: 0 },
      c: { y: 2, z: 0 },
      d: { z: 0 },
    });
  });

  it('gives a cycle for a cycle, and follows a shared reference once', () => {
    const loop = (fields) => Object.assign(fields, { self: fields });
    const merged = mergeDeep(loop({ a: 1 }), loop({ b: 2 }));
    expect([merged.self === merged, merged.a, merged.b]).toEqual([true, 1, 2]);

    const shared = (leaf) => nest((inner) => ({ left: inner, right: inner }), leaf, 300);
    expect(nest((outer) => outer.right, mergeDeep(shared({ a: 1 }), shared({ b: 2 })), 300)).toEqual({
      a: 1,
      b: 2,
    });
  });

  it("merges another realm's collections", () => {
    const a = runInNewContext('({ m: new Map([[1, { list: [1] }]]) })');
    expect(mergeDeep(a, { m: new Map([[1, { list: [2] }]]) }, { arrays: 'concat' })).toStrictEqual({
      m: new Map([[1, { list: [1, 2] }]]),
    });
  });

  it.each(NESTINGS.slice(0, 3))('merges 100,000 levels of %s', (_, wrap, unwrap) => {
    const merged = mergeDeep(nest(wrap, { a: 1 }), nest(wrap, { b: 2 }), { arrays: 'index' });
    expect(nest(unwrap, merged)).toEqual({ a: 1, b: 2 });
  });

  it('agrees with a recursive merge, shares nothing and changes nothing', () => {
    fc.assert(
      fc.property(branch, branch, fc.constantFrom('replace', 'concat', 'index'), (left, right, arrays) => {
        const inputs = [{ value: left }, { value: right }];
        const before = canonical(inputs);
        const merged = mergeDeep(...inputs, { arrays });
        const originals = new Set(objectsIn(inputs));
        expect(canonical(merged)).toBe(canonical(model(...inputs, arrays)));
        expect(objectsIn(merged).filter((object) => originals.has(object))).toEqual([]);
        expect(canonical(inputs)).toBe(before);
      }),
      { numRuns: 500 },
    );
  });
});
