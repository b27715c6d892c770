import fc from 'fast-check';
import { mapKeys } from '../../src/object/mapKeys';
import { mixed, record, symbol } from './samples';

describe('mapKeys', () => {
  it('can give a symbol, and reads only own enumerable strings', () => {
    expect(mapKeys(mixed(), () => symbol)).toStrictEqual({ [symbol]: 1 });
  });

  it('does not make a value the prototype', () => {
    const mapped = mapKeys({ a: { admin: true } }, () => '__proto__');
    expect([Object.keys(mapped), mapped.admin]).toEqual([['__proto__'], undefined]);
  });

  it('keeps the later value where new keys meet', () => {
    fc.assert(
      fc.property(record, (object) => {
        const expected = Object.fromEntries(
          Object.entries(object).map(([key, value]) => [key.length, value]),
        );
        expect(mapKeys(object, (_, key) => key.length)).toStrictEqual(expected);
      }),
    );
  });
});
