import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { LruMap } from '../../src/collections/LruMap';
import { MAX_PATH_LENGTH, MAX_PATHS } from '../../src/internal/paths/pathKeys';
import { get } from '../../src/object/get';
import { Crate } from '../support/deep';
import { branch, mixed, placesIn, symbol } from './samples';

describe('get', () => {
  it.each([
    ['a.b[0]', ['a', 'b', 0]],
    ['[0][-1].7', [0, -1, '7']],
    ['a["x.y[0]"][\'1\'][""]', ['a', 'x.y[0]', '1', '']],
    ['a[b c][01][1.5][NaN][-0]', ['a', 'b c', '01', '1.5', 'NaN', '-0']],
    ['.a..b.', ['', 'a', '', 'b', '']],
    ['', ['']],
  ])('reads %p as the keys %p', (path, keys) => {
    const maps = keys.reduceRight((inner, key) => new Map([[key, inner]]), 'found');
    expect([get(maps, path), get(maps, path)]).toEqual(['found', 'found']);
  });

  it.each(['a[0', 'a[0]b', 'a[]', 'a["b]', null, true])('refuses the path %p', (path) => {
    expect(() => get({}, path)).toThrow(
      new TypeError(
        `get: path must be an array of keys or a string such as a.b[0], got ${JSON.stringify(path)}`,
      ),
    );
  });

  it.each(
    ['inherited', 'constructor', '__proto__', 'constructor.prototype', 'own.toFixed', [['__proto__']]].map(
      (path) => [path],
    ),
  )('finds no inherited member at %p', (path) => expect(get(mixed(), path)).toBeUndefined());

  it('finds no method of an array or a Map, and does not enter a function', () => {
    const root = { array: [], map: new Map(), fn: Object };
    expect(['array.map', 'map.size', 'map.get', 'fn.prototype'].map((path) => get(root, path, 0))).toEqual([
      0, 0, 0, 0,
    ]);
  });

  it('reads every own property', () => {
    expect([get(mixed(), 'hidden'), get(mixed(), [symbol]), get([7], 'length'), get([7], '0')]).toEqual([
      3, 4, 1, 7,
    ]);
  });

  it('counts a negative index from the end of an array only', () => {
    expect([get([1, 2], [-2]), get([1, 2], [-3]), get({ '-1': 5, length: 1 }, [-1])]).toEqual([
      1,
      undefined,
      5,
    ]);
  });

  it('uses the fallback for undefined and for a dead end, but not for null', () => {
    const found = ['a', 'b', 'b.c', 'c.d'].map((path) => get({ a: undefined, b: null }, path, 0));
    expect([...found, get(null, 'a', 0)]).toEqual([0, null, 0, 0, 0]);
  });

  it('gives the root for no keys', () => {
    expect(get(5, [])).toBe(5);
  });

  it('peeks into a map container, and never shows the fields of a container', () => {
    const cache = new LruMap().set('a', 1).set('b', 2);
    expect([get(cache, 'a'), ...cache.keys()]).toEqual([1, 'a', 'b']);
    expect(Object.keys(cache).filter((field) => get(cache, [field]) !== undefined)).toEqual([]);
    expect(get(new Crate('set', []), 'items')).toBeUndefined();
  });

  it("goes through another realm's Map", () => {
    expect(get(runInNewContext('new Map([["a", [1]]])'), 'a[0]')).toBe(1);
  });

  it('finds every value of a tree, by keys and by text', () => {
    fc.assert(
      fc.property(branch, (root) => {
        for (const [path, value] of placesIn(root)) {
          expect(get(root, path)).toBe(value);
          expect(get(root, path.map((key) => `[${JSON.stringify(key)}]`).join(''))).toBe(value);
        }
      }),
    );
  });

  it('reads more paths than it remembers, and longer ones', () => {
    const rows = [...Array(MAX_PATHS + 2).keys()];
    const readAll = () => rows.map((row) => get({ rows }, `rows[${row}]`));
    expect([readAll(), readAll()]).toEqual([rows, rows]);
    const key = 'a'.repeat(MAX_PATH_LENGTH);
    expect(get({ [key]: [7] }, `${key}[0]`)).toBe(7);
  });

  it('takes one number or symbol', () => {
    expect([get([5, 6], 1), get([5, 6], -1), get({}, 3, 'none'), get(mixed(), symbol)]).toEqual([
      6,
      6,
      'none',
      4,
    ]);
    expect(get({ 3: undefined }, 3, 'none')).toBe('none');
  });

  it("does not read a class's getter, or a Map's size", () => {
    expect([get(new URL('https://a.example/b'), 'pathname'), get(new Map(), 'size', 20)]).toEqual([
      undefined,
      20,
    ]);
  });
});
