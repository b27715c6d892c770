import fc from 'fast-check';
import _ from 'lodash';
import { setInPlace } from '../../src/in-place/setInPlace';
import { branch, copyOf, edited, placesIn } from '../object/samples';
import { canonical } from '../support/deep';

describe('setInPlace', () => {
  it('changes and returns the object, and replaces nothing on the way', () => {
    const inner = new Map();
    const root = { inner };
    expect(setInPlace(root, 'inner.a[0].b', 1)).toBe(root);
    expect([root.inner === inner, ...inner]).toEqual([true, ['a', [{ b: 1 }]]]);
  });

  it.each([
    ['constructor.prototype.x', '{"constructor":{"prototype":{"x":1}}}'],
    ['__proto__.x', '{"__proto__":{"x":1}}'],
    [[['__proto__'], 'x'], '{"__proto__":{"x":1}}'],
    ['toString.x', '{"toString":{"x":1}}'],
  ])('writes %p as own keys', (path, json) => {
    const result = setInPlace({}, path, 1);
    expect(JSON.stringify(result)).toBe(json);
    expect([result.x, {}.x, {}.toString.x]).toEqual([undefined, undefined, undefined]);
  });

  it('reaches no prototype that the data itself leads to', () => {
    class Crop {}
    expect(setInPlace({ Crop }, 'Crop.prototype.x', 1)).toEqual({ Crop: { prototype: { x: 1 } } });
    expect(() => setInPlace(Crop, 'prototype.x', 1)).toThrow(TypeError);
    expect(() => setInPlace({ base: Crop.prototype }, 'base.x', 1)).toThrow('no prototype');
    expect('x' in new Crop()).toBe(false);
  });

  it('runs an own setter, and an inherited one', () => {
    const set = jest.fn();
    const owner = Object.defineProperty({}, 'a', { set });
    expect(Object.keys(setInPlace(Object.create(owner), 'a', 1))).toEqual([]);
    setInPlace(owner, 'a', 2);
    expect(set.mock.calls).toEqual([[1], [2]]);
  });

  it('makes an own object where one is only inherited', () => {
    const shared = { a: 1 };
    expect({ ...setInPlace(Object.create({ shared }), 'shared.b', 2) }).toEqual({ shared: { b: 2 } });
    expect(shared).toEqual({ a: 1 });
  });

  it('adds to an Error, and refuses a Set or a frozen object', () => {
    expect(setInPlace(new Error(), 'details.code', 7).details).toEqual({ code: 7 });
    expect(() => setInPlace({ tags: new Set() }, 'tags[0]', 1)).toThrow('got an instance of Set');
    expect(() => setInPlace(Object.freeze({}), 'a', 1)).toThrow(
      new TypeError('setInPlace: the key must be writable, got "a"'),
    );
  });

  it('changes nothing when it refuses to leave a hole', () => {
    const root = { list: [] };
    for (const path of ['list[1]', 'list.length', 'a.b[5]'])
      expect(() => setInPlace(root, path, 1)).toThrow(RangeError);
    expect(root).toStrictEqual({ list: [] });
  });

  it('does what an edit by hand does', () => {
    fc.assert(
      fc.property(branch, (root) => {
        for (const [path] of placesIn(root)) {
          expect(canonical(setInPlace(copyOf(root), path, 'new'))).toBe(canonical(edited(root, path, 'new')));
        }
      }),
    );
  });

  it("agrees with lodash's set", () => {
    const path = fc.constantFrom('a', 'a.b', 'a.b.c', 'b.a', 'list[0]', 'list[0].a', ['a', 'x.y']);
    fc.assert(
      fc.property(fc.array(fc.tuple(path, fc.constantFrom(1, null, 'text'))), (writes) => {
        const apply = (set) => writes.reduce((root, [at, value]) => set(root, at, value), {});
        expect(apply(setInPlace)).toStrictEqual(apply(_.set));
      }),
    );
  });
});
