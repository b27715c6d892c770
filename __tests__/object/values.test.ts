import fc from 'fast-check';
import { values } from '../../src/object/values';
import { mixed, record } from './samples';

describe('values', () => {
  it('does not take an object with a length for an array', () => {
    expect(values({ length: 2, girth: 9 })).toEqual([2, 9]);
  });

  it('reads only own enumerable strings', () => {
    expect(values(mixed())).toEqual([1]);
  });

  it('gives the value of each key, in order', () => {
    fc.assert(
      fc.property(record, (object) => {
        expect(values(object)).toEqual(Object.keys(object).map((key) => object[key]));
      }),
    );
  });
});
