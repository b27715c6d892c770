import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { toNative } from '../../src/object/toNative';
import { canonical, Crate, tree } from '../support/deep';

function crated(value) {
  if (Array.isArray(value)) return new Crate('list', value.map(crated));
  if (value instanceof Set) return new Crate('set', [...value].map(crated));
  if (value instanceof Map)
    return new Crate(
      'map',
      [...value].map((entry) => entry.map(crated)),
    );
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, crated(part)]));
}

describe('toNative', () => {
  it('keeps the order, and finds containers in the keys and values of a Map', () => {
    const [[key, value]] = toNative(new Map([[new Crate('set', [3, 1, 2]), new Crate('list', [2, 2])]]));
    expect([key.constructor, [...key], value]).toEqual([Set, [3, 1, 2], [2, 2]]);
  });

  it('passes other objects on as they are', () => {
    for (const value of [new Date(), new (class Own {})(), Uint8Array.of(1)]) {
      expect(toNative({ value }).value).toBe(value);
    }
  });

  it('keeps the shape of a cycle', () => {
    const crate = new Crate('map', []);
    crate.items.push(['self', [crate]]);
    const map = toNative(crate);
    expect(map.get('self')[0]).toBe(map);
  });

  it("looks into another realm's collections", () => {
    const value = runInNewContext('({ a: new Map([[1, new Set([crate])]]) })', {
      crate: new Crate('list', [1]),
    });
    expect(toNative(value)).toStrictEqual({ a: new Map([[1, new Set([[1]])]]) });
  });

  it('undoes the wrapping of every collection in a container', () => {
    fc.assert(
      fc.property(tree, (value) => {
        expect(canonical(toNative(crated(value)))).toBe(canonical(value));
      }),
    );
  });
});
