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
});
