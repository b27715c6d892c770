import fc from 'fast-check';
import { pickPaths } from '../../src/object/pickPaths';
import { isRefused, isSelected, leavesIn, REFUSED, selection } from './selections';

describe('pickPaths', () => {
  it('shares what it picks, whatever that is, in the order of the paths', () => {
    const user = { id: undefined, born: new Date(0), address: { city: 'c', zip: 1 } };
    const picked = pickPaths(user, ['address.city', 'born', 'id']);
    expect(Object.entries(picked)).toEqual([
      ['address', { city: 'c' }],
      ['born', user.born],
      ['id', undefined],
    ]);
    expect(picked.born).toBe(user.born);
  });

  it('leaves nothing behind of a path that is absent', () => {
    const object = { a: {}, b: null, c: 'text', d: [{}] };
    expect(pickPaths(object, ['a.x', 'b.x', 'c.length', 'd.*.x', 'd[3].x', 'e.x', 'toString'])).toStrictEqual(
      {},
    );
  });

  it('takes the whole where one path lies within another, in either order', () => {
    const a = Object.freeze({ b: 1, c: 2 });
    expect(pickPaths({ a }, ['a', 'a.b']).a).toBe(a);
    expect(pickPaths({ a }, ['a.b', 'a']).a).toBe(a);
  });

  it('keeps items in their positions, and leaves no hole', () => {
    const rows = [{ a: 1 }, { a: 2, b: 3 }, { b: 4 }];
    expect(pickPaths(rows, ['[1].a'])).toStrictEqual([undefined, { a: 2 }]);
    expect(pickPaths(rows, ['*.a'])).toStrictEqual([{ a: 1 }, { a: 2 }, undefined]);
    expect(pickPaths(rows, ['*.a', '[-1].b'])).toStrictEqual([{ a: 1 }, { a: 2 }, { b: 4 }]);
  });

  it('keeps an empty collection that a * goes over', () => {
    expect(pickPaths({ list: [], byId: {} }, ['list.*.name', 'byId.*.name'])).toStrictEqual({
      list: [],
      byId: {},
    });
  });

  it('takes __proto__ for a key', () => {
    const picked = pickPaths(JSON.parse('{"__proto__":{"admin":true,"pin":1}}'), ['__proto__.admin']);
    expect([JSON.stringify(picked), picked.admin]).toEqual(['{"__proto__":{"admin":true}}', undefined]);
  });

  it.each(REFUSED)('refuses %p with %p', (object, paths, message) => {
    expect(() => pickPaths(object, paths)).toThrow(message);
  });

  it('keeps every leaf that a path covers, in its place, and no other', () => {
    const sorted = (leaves) => leaves.map((leaf) => JSON.stringify(leaf)).sort();
    fc.assert(
      fc.property(selection, ([root, paths]) => {
        if (isRefused(root, paths)) return expect(() => pickPaths(root, paths)).toThrow(TypeError);
        const kept = leavesIn(root).filter(([place]) => isSelected(paths, place));
        expect(sorted(leavesIn(pickPaths(root, paths)))).toEqual(sorted(kept));
      }),
      { numRuns: 300 },
    );
  });
});
