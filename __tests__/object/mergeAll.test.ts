import fc from 'fast-check';
import { mergeAll } from '../../src/object/mergeAll';
import { mergeDeep } from '../../src/object/mergeDeep';
import { canonical, objectsIn } from '../support/deep';
import { branch } from './samples';

describe('mergeAll', () => {
  it('gives an empty object for nothing, and a copy of a lone value', () => {
    expect([mergeAll([]), mergeAll([null, undefined])]).toStrictEqual([{}, {}]);
    for (const value of [{ a: [1] }, [{ a: 1 }], new Map([['a', {}]]), { a: new Map() }]) {
      expect(mergeAll([value])).toStrictEqual(value);
      expect(objectsIn(mergeAll([value])).filter((object) => objectsIn(value).includes(object))).toEqual([]);
    }
  });

  it('changes a shared part only at the path that a later source names', () => {
    const base = { port: 1 };
    expect(mergeAll([{ dev: base, live: base }, { live: { port: 2 } }])).toEqual({
      dev: { port: 1 },
      live: { port: 2 },
    });
  });

  it('asks resolve about the result so far and the next value', () => {
    const resolve = jest.fn((a, b) => a + b);
    expect(
      mergeAll(
        ['a', 'b', 'c'].map((text) => ({ text })),
        { resolve },
      ),
    ).toEqual({ text: 'abc' });
    expect(resolve.mock.calls).toEqual([
      ['a', 'b', 'text'],
      ['ab', 'c', 'text'],
    ]);
  });

  it('serves as a callback', () => {
    expect([[{ a: 1 }, { b: 2 }], [{ c: 3 }]].map(mergeAll)).toEqual([{ a: 1, b: 2 }, { c: 3 }]);
  });

  it('refuses what it would have to drop', () => {
    expect(() => mergeAll([{}, new Map()])).toThrow(
      'mergeAll: all items must be of one kind, got an instance of Map',
    );
    expect(() => mergeAll([{}, 1])).toThrow(
      'mergeAll: each item must be a plain object, a Map or an array, got 1',
    );
  });

  it.each(['{"__proto__":{"x":1}}', '{"constructor":{"prototype":{"x":1}}}'])('takes %s as data', (json) => {
    const merged = mergeAll([{}, JSON.parse(json), JSON.parse(json)]);
    expect([JSON.stringify(merged), merged.x, {}.x]).toEqual([json, undefined, undefined]);
  });

  it('is mergeDeep from left to right, shares nothing and changes nothing', () => {
    fc.assert(
      fc.property(
        fc.array(branch, { maxLength: 4 }),
        fc.constantFrom('replace', 'concat', 'index'),
        (values, arrays) => {
          const sources = values.map((value) => ({ value }));
          const before = canonical(sources);
          const merged = mergeAll(sources, { arrays });
          expect(canonical(merged)).toBe(
            canonical(sources.reduce((a, b) => mergeDeep(a, b, { arrays }), {})),
          );
          expect(objectsIn(merged).filter((object) => objectsIn(sources).includes(object))).toEqual([]);
          expect(canonical(sources)).toBe(before);
        },
      ),
    );
  });
});
