import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { mergeWith } from '../../src/maps/mergeWith';
import { mergeDeep } from '../../src/object/mergeDeep';
import { canonical, nest, objectsIn } from '../support/deep';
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
      'mergeDeep: b must be of the same kind as a, got an instance of Map',
    );
    expect(() => mergeDeep({}, {}, { arrays: 'union' })).toThrow(
      new RangeError('mergeDeep: arrays must be "replace", "concat" or "index", got "union"'),
    );
  });

  it('ignores what a callback gets besides, and options meant for something else', () => {
    expect([{ a: 1 }, { b: 2 }, { a: 3 }].reduce(mergeDeep)).toEqual({ a: 3, b: 2 });
    for (const key of ['db', null, ['a']]) {
      const merged = mergeWith(new Map([[key, { a: 1 }]]), new Map([[key, { b: 2 }]]), mergeDeep);
      expect(merged.get(key)).toEqual({ a: 1, b: 2 });
    }
    expect(mergeDeep({ a: 1 }, { b: 2 }, { verbose: true })).toEqual({ a: 1, b: 2 });
    expect(mergeDeep({}, { b: 2 }, {})).toEqual({ b: 2 });
    expect(mergeDeep({}, { b: 2 }, { arrays: 'concat', verbose: true })).toEqual({ b: 2 });
  });

  it.each([
    [{}, { a: 1 }, { b: 2 }],
    [{ a: 1 }, { b: 2 }, { a: 3, c: 4 }],
    [{ a: 1 }, { b: 2 }, {}, { d: 4 }],
    [new Map([['a', 1]]), new Map(), new Map([['a', 2]])],
  ])('refuses a third value to merge: %j, %j, %j', (...values) => {
    expect(() => mergeDeep(...values)).toThrow(/^mergeDeep: the third argument .*; use mergeAll/);
  });

  it('merges process.env and a module namespace, but takes one over that meets nothing', () => {
    const namespace = Object.defineProperty({ __proto__: null, port: 1 }, Symbol.toStringTag, {
      value: 'Module',
    });
    expect(mergeDeep({ OWN: 'x' }, process.env)).toEqual({ OWN: 'x', ...process.env });
    expect(mergeDeep(namespace, { host: 'h' })).toStrictEqual({ port: 1, host: 'h' });
    expect(mergeDeep({ db: { host: 'h' } }, { db: namespace })).toStrictEqual({ db: { host: 'h', port: 1 } });
    expect(mergeDeep({}, { namespace }).namespace).toBe(namespace);
  });

  it('asks resolve wherever both sides have a value, and uses its answer as it is', () => {
    const answer = { own: true };
    const resolve = jest.fn((a, b, key) => ({ pick: answer, nil: null })[key]);
    const a = { pick: { x: 1 }, nil: 1, map: new Map([[7, [1, 2]]]), left: 1, gone: 1 };
    const b = { pick: { y: 1 }, nil: 2, map: new Map([[7, [3]]]), right: 1, gone: undefined };
    const merged = mergeDeep(a, b, { resolve, arrays: 'index' });
    expect(merged).toEqual({
      pick: answer,
      nil: null,
      map: new Map([[7, [3, 2]]]),
      left: 1,
      gone: 1,
      right: 1,
    });
    expect(merged.pick).toBe(answer);
    expect(resolve.mock.calls.map(([, , key]) => key)).toEqual(['pick', 'nil', 'map', 7, 0]);
    expect(resolve).toHaveBeenLastCalledWith(1, 3, 0);
    expect(() => mergeDeep({}, {}, { resolve: {} })).toThrow(
      'resolve must be a function, got a plain object',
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
