import fc from 'fast-check';
import { reduce } from '../../src/array/reduce';
import { omit } from '../../src/object/omit';
import { keyList, mixed, record, symbol } from './samples';

describe('omit', () => {
  it('keeps symbols unless they are named, and nothing inherited or hidden', () => {
    expect(omit(mixed(), [])).toStrictEqual({ own: 1, [symbol]: 4 });
    expect(omit(mixed(), [symbol])).toStrictEqual({ own: 1 });
  });

  it('matches a number with the key that it spells', () => {
    expect(omit({ 1: 'a', 2: 'b' }, [1])).toEqual({ 2: 'b' });
  });

  it('gives the same for a long list of keys as for a short one', () => {
    const key = fc.constantFrom('a', 0, '__proto__', 'own', symbol);
    fc.assert(
      fc.property(
        record,
        fc.array(key, { maxLength: 4 }),
        fc.integer({ min: 12, max: 20 }),
        (fields, keys, padding) => {
          for (const object of [{ ...fields, [symbol]: 1 }, mixed()]) {
            const [short, long] = [keys, [...keys, ...Array(padding).fill('absent')]].map((list) =>
              omit(object, list),
            );
            expect(Reflect.ownKeys(long)).toEqual(Reflect.ownKeys(short));
            expect(long).toEqual(short);
          }
        },
      ),
    );
  });

  it('leaves out any number of the keys that it has', () => {
    const entries = [...Array(40).keys()].map((n) => [n, n]);
    for (const count of [16, 17, 40]) {
      const rest = omit(Object.fromEntries(entries), [...Array(count).keys()]);
      expect(rest).toEqual(Object.fromEntries(entries.slice(count)));
    }
  });

  it('keeps the other properties in their order', () => {
    fc.assert(
      fc.property(record, keyList, (object, keys) => {
        expect(Object.entries(omit(object, keys))).toEqual(
          Object.entries(object).filter(([key]) => !keys.includes(key)),
        );
      }),
    );
  });

  it('takes a string for one key', () => {
    expect(omit({ name: 'n', token: 't', t: 1 }, 'token')).toEqual({ name: 'n', t: 1 });
  });

  it.each([
    [['a', 'b', 0]],
    [[['a'], ['b'], [0]]],
    [[['a', 0], 'b']],
    [[0, new Set('ab')]],
    [[['a', 'b', 0], undefined]],
  ])('uses every argument of %p', (keys) => {
    expect(omit({ 0: 0, a: 1, b: 2, c: 3 }, ...keys)).toEqual({ c: 3 });
  });

  it("takes neither a reducer's index nor its array for keys", () => {
    const object = { 0: 0, 1: 1, a: 2, b: 3 };
    const results = [
      [['a'], ['b']].reduce(omit, object),
      ['a', 'b'].reduce(omit, object),
      reduce([['a'], ['b']], omit, object),
    ];
    expect(results).toEqual(Array(3).fill({ 0: 0, 1: 1 }));
  });

  it('refuses a path only where the key is absent and the path is there', () => {
    const auth = { token: 't' };
    expect(() => omit({ auth }, 'auth.token')).toThrow(
      new TypeError('omit: a key must not be a path, got "auth.token"; use omitPaths'),
    );
    expect(omit({ auth, 'auth.token': 1 }, ['auth.token', 'auth.pin', 'a[', []])).toEqual({ auth });
  });
});
