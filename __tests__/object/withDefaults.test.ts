import fc from 'fast-check';
import _ from 'lodash';
import { withDefaults } from '../../src/object/withDefaults';
import { trickyValue } from '../support/arbitraries';
import { mixed, symbol } from './samples';

describe('withDefaults', () => {
  it('fills in only what is undefined, and only one level deep', () => {
    const given = { a: null, b: 0, c: undefined, d: { x: 1 }, e: undefined };
    expect(withDefaults(given, { a: 1, b: 1, c: 1, d: { y: 1 } })).toStrictEqual({ ...given, c: 1 });
  });

  it('skips a nullish argument, and takes own enumerable properties alone', () => {
    expect(withDefaults(null, undefined, mixed())).toStrictEqual({ own: 1, [symbol]: 4 });
  });

  it('fills in a name that every object inherits, as an own key', () => {
    const text = '{"__proto__":{"admin":true},"toString":1}';
    const filled = withDefaults({}, JSON.parse(text));
    expect([JSON.stringify(filled), filled.admin]).toEqual([text, undefined]);
  });

  it('works as a callback', () => {
    const layers = [{ a: 1 }, { a: 2, b: 2 }];
    expect(layers.reduce(withDefaults)).toEqual({ a: 1, b: 2 });
    expect(layers.map(withDefaults)).toEqual(layers);
    expect([withDefaults(...layers, 1), withDefaults(...layers, 'key')]).toEqual(
      Array(2).fill({ a: 1, b: 2 }),
    );
  });

  it("gives what lodash's defaults leaves in an empty object", () => {
    const object = fc.dictionary(fc.constantFrom('a', 'b', '0', 'valueOf'), trickyValue);
    fc.assert(
      fc.property(fc.array(fc.option(object), { minLength: 1, maxLength: 4 }), (objects) => {
        expect(Object.entries(withDefaults(...objects))).toEqual(Object.entries(_.defaults({}, ...objects)));
      }),
    );
  });
});
