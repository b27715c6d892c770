import fc from 'fast-check';
import { mapValues } from '../../src/object/mapValues';
import { mixed, record } from './samples';

describe('mapValues', () => {
  it('lets no value through unmapped', () => {
    expect(mapValues(mixed(), String)).toStrictEqual({ own: '1' });
  });

  it('does not make a mapped object the prototype', () => {
    const mapped = mapValues(JSON.parse('{"__proto__":1}'), () => ({ admin: true }));
    expect([Object.keys(mapped), mapped.admin]).toEqual([['__proto__'], undefined]);
  });

  it('maps each entry in its place', () => {
    fc.assert(
      fc.property(record, (object) => {
        const expected = Object.entries(object).map(([key, value]) => [key, [value, key]]);
        expect(Object.entries(mapValues(object, (...args) => args))).toEqual(expected);
      }),
    );
  });

  it('takes a property name or a path', () => {
    const users = { a: { age: 3, home: { city: 'x' } }, b: null };
    expect([mapValues(users, 'age'), mapValues(users, 'home.city')]).toStrictEqual([
      { a: 3, b: undefined },
      { a: 'x', b: undefined },
    ]);
  });
});
