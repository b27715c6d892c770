import fc from 'fast-check';
import { pick } from '../../src/object/pick';
import { keyList, mixed, record, symbol } from './samples';

describe('pick', () => {
  it('takes any own property that is named, and no inherited one', () => {
    const picked = pick(mixed(), ['inherited', 'hidden', symbol, 'toString', '__proto__']);
    expect(Reflect.ownKeys(picked)).toEqual(['hidden', symbol]);
    expect(picked).toStrictEqual({ hidden: 3, [symbol]: 4 });
  });

  it('does not read a key as a path', () => {
    expect(pick({ a: { b: 1 } }, ['a.b'])).toStrictEqual({});
  });

  it('keeps the named properties that exist, in the order of the keys', () => {
    fc.assert(
      fc.property(record, keyList, (object, keys) => {
        const present = keys.filter((key) => Object.keys(object).includes(key));
        const expected = Object.fromEntries(present.map((key) => [key, object[key]]));
        expect(Object.entries(pick(object, keys))).toEqual(Object.entries(expected));
      }),
    );
  });

  it('takes keys one by one, and a string for one key', () => {
    const object = { id: 1, i: 2, d: 3, 0: 4 };
    expect([pick(object, 'id'), pick(object, 'i', 0, ['d']), pick(object)]).toEqual([
      { id: 1 },
      { i: 2, 0: 4, d: 3 },
      {},
    ]);
  });

  it("takes neither a reducer's index nor its array for keys", () => {
    expect([['a', 'b']].reduce(pick, { 0: 0, a: 1, c: 2 })).toEqual({ a: 1 });
  });

  it("leaves out a class's getter, and takes a Map's own field", () => {
    expect(pick(new URL('https://a.example/b'), ['pathname'])).toEqual({});
    expect(pick(Object.assign(new Map([['a', 1]]), { label: 'x' }), ['label', 'size'])).toEqual({
      label: 'x',
    });
  });
});
