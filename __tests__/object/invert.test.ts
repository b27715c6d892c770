import fc from 'fast-check';
import { invert } from '../../src/object/invert';
import { objectOf, trickyKey } from '../support/deep';
import { mixed, symbol } from './samples';

describe('invert', () => {
  it('keeps a symbol value as a key, and reads only own enumerable strings', () => {
    expect(invert({ 1: symbol })).toStrictEqual({ [symbol]: '1' });
    expect(invert(mixed())).toStrictEqual({ 1: 'own' });
  });

  it('maps each value to its last key', () => {
    fc.assert(
      fc.property(objectOf(trickyKey), (object) => {
        const expected = new Map(Object.entries(object).map(([key, value]) => [value, key]));
        expect(new Map(Object.entries(invert(object)))).toEqual(expected);
      }),
    );
  });
});
