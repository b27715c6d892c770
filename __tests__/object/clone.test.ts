import fc from 'fast-check';
import lodash from 'lodash';
import { clone, isEqual, SortedMap } from '../../src';
import { canonical, objectsIn, tree } from '../support/deep';

const part = { kg: 4 };

describe('clone', () => {
  it.each([
    [[part], (copy) => copy[0]],
    [{ part }, (copy) => copy.part],
    [JSON.parse('{"__proto__":1}', (key, value) => (key ? part : value)), (copy) => Object.values(copy)[0]],
    [Object.assign(Object.create(null), { part }), (copy) => copy.part],
    [Object.assign(new (class Bin {})(), { part }), (copy) => copy.part],
    [new Map([[part, part]]), (copy) => copy.get(part)],
    [new Set([part]), (copy) => [...copy][0]],
    [new Error('far', { cause: part }), (copy) => copy.cause],
    [new SortedMap([[1, part]]), (copy) => copy.get(1)],
  ])('keeps the class of %p, and shares what it holds', (value, read) => {
    const copy = clone(value);
    expect(copy).not.toBe(value);
    expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(value));
    expect(read(copy)).toBe(part);
  });

  it.each([new Date(5), /a/g, Uint8Array.of(1), new URL('https://example.com/'), new Headers({ a: '1' })])(
    'copies %p',
    (value) => {
      expect([clone(value) === value, isEqual(clone(value), value)]).toEqual([false, true]);
    },
  );

  it("keeps a match's index and a container's order", () => {
    expect(clone(/b/.exec('ab')).index).toBe(1);
    const copy = clone(new SortedMap([[1, 'a']], { compare: (a, b) => b - a }));
    expect([...copy.set(2, 'b').keys()]).toEqual([2, 1]);
  });

  it('gives back a primitive, and what it cannot look into', () => {
    for (const value of [null, undefined, 0, 'oat', () => 1, new WeakMap()]) expect(clone(value)).toBe(value);
  });

  it('agrees with lodash', () => {
    fc.assert(
      fc.property(tree, (value) => {
        const sharing = (copy) => objectsIn(copy).map((object) => objectsIn(value).indexOf(object));
        // lodash takes an object with a `length` for a list.
        fc.pre(Array.isArray(value) || !Object.hasOwn(Object(value), 'length'));
        expect(canonical(clone(value))).toBe(canonical(lodash.clone(value)));
        // lodash also copies what a Map or a Set holds, which is a second level.
        if (value instanceof Map || value instanceof Set) return;
        expect(sharing(clone(value))).toEqual(sharing(lodash.clone(value)));
      }),
    );
  });
});
