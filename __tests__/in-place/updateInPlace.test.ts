import fc from 'fast-check';
import { LruMap } from '../../src/collections/LruMap';
import { updateInPlace } from '../../src/in-place/updateInPlace';
import { branch, copyOf, edited, placesIn } from '../object/samples';
import { canonical } from '../support/deep';

describe('updateInPlace', () => {
  it('gives fn undefined alone for a missing value, makes the way, and returns the object', () => {
    const [root, fn] = [{ a: 1 }, jest.fn(() => 'new')];
    expect(updateInPlace(root, 'a.list[0].toString', fn)).toBe(root);
    expect([JSON.stringify(root), fn.mock.calls]).toEqual([
      '{"a":{"list":[{"toString":"new"}]}}',
      [[undefined]],
    ]);
  });

  it('changes nothing if fn throws', () => {
    const root = {};
    expect(() => updateInPlace(root, 'a.b', (value) => value.c)).toThrow(TypeError);
    expect(root).toStrictEqual({});
  });

  it('writes where the path leads once fn has run', () => {
    const root = { a: { n: 1 } };
    updateInPlace(root, 'a.n', (n) => {
      root.a = { replaced: true };
      return n + 1;
    });
    expect(root).toEqual({ a: { replaced: true, n: 2 } });
  });

  it('updates an entry of a map container', () => {
    expect(updateInPlace(new LruMap([['a', 1]]), 'a', (n) => n + 1).get('a')).toBe(2);
  });

  it('does what an edit by hand does', () => {
    fc.assert(
      fc.property(branch, (root) => {
        for (const [path, value] of placesIn(root)) {
          const updated = updateInPlace(copyOf(root), path, (current) => [current]);
          expect(canonical(updated)).toBe(canonical(edited(root, path, [copyOf(value)])));
        }
      }),
    );
  });
});
