import fc from 'fast-check';
import { flattenObject } from '../../src/object/flattenObject';
import { unflattenObject } from '../../src/object/unflattenObject';

describe('unflattenObject', () => {
  it('makes an array of a level whose keys are 0 to n − 1, in any order', () => {
    expect(unflattenObject({ 'a.1': 'y', 'a.0': 'x' })).toStrictEqual({ a: ['x', 'y'] });
    expect([{ '0.a': 1 }, {}].map(unflattenObject)).toStrictEqual([[{ a: 1 }], {}]);
  });

  it.each(['1', '00', '-0', '4294967294'])('makes an object of a level with the key %p alone', (key) => {
    expect(unflattenObject({ [`a.${key}`]: 1 })).toStrictEqual({ a: { [key]: 1 } });
  });

  it.each([1, undefined, {}, new Map()])(
    'refuses a key that holds %p and is a parent, in either order',
    (value) => {
      const error = new TypeError('unflattenObject: a key must not be both a value and a parent, got "x.a"');
      expect(() => unflattenObject({ 'x.a': value, 'x.a.b': 1 })).toThrow(error);
      expect(() => unflattenObject({ 'x.a.b': 1, 'x.a': value })).toThrow(error);
    },
  );

  it('writes own keys only', () => {
    const nested = unflattenObject({ '__proto__.x': 1, 'constructor.prototype.x': 1 });
    expect(JSON.stringify(nested)).toBe('{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}');
    expect([nested.x, {}.x]).toEqual([undefined, undefined]);
  });

  it('shares a value, even one with a cycle', () => {
    const flat = {};
    flat['a.b'] = flat;
    expect(unflattenObject(flat).a.b).toBe(flat);
  });

  it.each(['', null])('refuses the separator %p', (separator) => {
    expect(() => unflattenObject({}, separator)).toThrow(/^unflattenObject: separator must be/);
  });

  it('undoes flattenObject', () => {
    const key = fc.constantFrom('a', 'b.c', '', '1', '__proto__', 'length');
    const { object } = fc.letrec((tie) => ({
      value: fc.oneof({ maxDepth: 3 }, fc.nat(), fc.array(tie('value'), { maxLength: 3 }), tie('object')),
      object: fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }).map(Object.fromEntries),
    }));
    fc.assert(
      fc.property(object, (nested) => {
        expect(JSON.stringify(unflattenObject(flattenObject(nested, '/'), '/'))).toBe(JSON.stringify(nested));
      }),
    );
  });
});
