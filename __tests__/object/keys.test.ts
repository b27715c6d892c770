import fc from 'fast-check';
import { keys } from '../../src/object/keys';
import { mixed, record } from './samples';

describe('keys', () => {
  it('lists only own enumerable strings', () => {
    expect(keys(mixed())).toEqual(['own']);
  });

  it('refuses a primitive, which the built-in takes for empty', () => {
    expect(() => keys(42)).toThrow(new TypeError('keys: 42 is not an object'));
  });

  it('agrees with the built-in', () => {
    fc.assert(fc.property(record, (object) => void expect(keys(object)).toEqual(Object.keys(object))));
  });
});
