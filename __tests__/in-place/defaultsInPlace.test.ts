import fc from 'fast-check';
import _ from 'lodash';
import { defaultsInPlace } from '../../src/in-place/defaultsInPlace';
import { withDefaults } from '../../src/object/withDefaults';
import { mixed, symbol } from '../object/samples';
import { trickyValue } from '../support/arbitraries';

describe('defaultsInPlace', () => {
  it('fills in only what is undefined, one level deep, and gives the object', () => {
    const given = { a: null, b: 0, c: undefined, d: { x: 1 } };
    expect(defaultsInPlace(given, null, { a: 1, b: 1, c: 1, d: { y: 1 } }, undefined)).toBe(given);
    expect(given).toStrictEqual({ a: null, b: 0, c: 1, d: { x: 1 } });
  });

  it('takes the own enumerable properties of a fallback, and counts inherited data as lacking', () => {
    expect(defaultsInPlace({}, mixed())).toStrictEqual({ own: 1, [symbol]: 4 });
    expect(Object.entries(defaultsInPlace(Object.create({ a: 1 }), { a: 2 }))).toEqual([['a', 2]]);
  });

  it('fills in a name that every object inherits, as an own key', () => {
    const text = '{"__proto__":{"admin":true},"toString":1}';
    const filled = defaultsInPlace({}, JSON.parse(text));
    expect([JSON.stringify(filled), filled.admin]).toEqual([text, undefined]);
  });

  it('checks every fallback before it changes anything', () => {
    const given = {};
    expect(() => defaultsInPlace(given, { a: 1 }, new Map([['b', 1]]))).toThrow('use maps.toObject');
    expect(given).toEqual({});
  });

  it('refuses a frozen object and a prototype', () => {
    expect(() => defaultsInPlace(Object.freeze({}), { a: 1 })).toThrow('the key must be writable');
    expect(() => defaultsInPlace(class {}.prototype, { a: 1 })).toThrow('no prototype');
  });

  it("leaves what withDefaults gives, and what lodash's defaults leaves", () => {
    const object = fc.dictionary(fc.constantFrom('a', 'b', '0', 'valueOf'), trickyValue);
    fc.assert(
      fc.property(object, fc.array(fc.option(object), { maxLength: 3 }), (given, fallbacks) => {
        const entries = Object.entries(defaultsInPlace({ ...given }, ...fallbacks));
        expect(entries).toEqual(Object.entries(withDefaults(given, ...fallbacks)));
        expect(entries).toEqual(Object.entries(_.defaults({ ...given }, ...fallbacks)));
      }),
    );
  });
});
