import fc from 'fast-check';
import { mapKeysDeep } from '../../src/object/mapKeysDeep';
import { settings, symbol } from './samples';

const upper = (_, key) => key.toUpperCase();

describe('mapKeysDeep', () => {
  it('passes other values on as they are, and keeps a symbol key', () => {
    const others = [new Date(), new Map([['a', { b: 1 }]]), new (class Bin {})(), null, 'oat'];
    mapKeysDeep(others, upper).forEach((value, index) => expect(value).toBe(others[index]));
    expect(mapKeysDeep({ [symbol]: { a: 1 } }, upper)).toEqual({ [symbol]: { A: 1 } });
    expect(mapKeysDeep(7, upper)).toBe(7);
  });

  it('renames the keys of process.env', () => {
    expect(mapKeysDeep(process.env, (_, key) => `$${key}`).$PATH).toBe(process.env.PATH);
  });

  it('gives the callback the value as it was', () => {
    const fn = jest.fn(upper);
    mapKeysDeep({ a: [{ b: 1 }] }, fn);
    expect(fn.mock.calls).toEqual([
      [[{ b: 1 }], 'a'],
      [1, 'b'],
    ]);
  });

  it('refuses two keys that become one, and a callback that gives no key', () => {
    expect(() => mapKeysDeep([{ id: undefined, ID: 2 }], upper)).toThrow(
      /^mapKeysDeep: .*, got "ID"; it came twice$/,
    );
    expect(() => mapKeysDeep({ a: 1 }, () => undefined)).toThrow(
      'a new key must be a string, number or symbol, got undefined',
    );
  });

  it('writes __proto__ as an own key', () => {
    const renamed = mapKeysDeep({ __PROTO__: { X: 1 } }, (_, key) => key.toLowerCase());
    expect([JSON.stringify(renamed), renamed.x, {}.x]).toEqual([
      '{"__proto__":{"x":1}}',
      undefined,
      undefined,
    ]);
  });

  it('renames every key, and keeps their order', () => {
    fc.assert(
      fc.property(settings, (value) => {
        const expected = JSON.stringify(value).replace(/"\w":/g, (key) => key.toUpperCase());
        expect(JSON.stringify(mapKeysDeep(value, upper))).toBe(expected);
      }),
    );
  });
});
