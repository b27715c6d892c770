import fc from 'fast-check';
import { fromEntries } from '../../src/object/fromEntries';
import { trickyKey } from '../support/deep';
import { symbol } from './samples';

describe('fromEntries', () => {
  it('takes a Map, with symbols and numbers for keys', () => {
    expect(fromEntries(new Map().set(symbol, 1).set(2, 3))).toEqual({ [symbol]: 1, 2: 3 });
  });

  it('refuses an item that is not a pair', () => {
    expect(() => fromEntries(['ab'])).toThrow('entry');
  });

  it('keeps the last value of each key, as a Map does', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(trickyKey, fc.nat())), (pairs) => {
        expect(new Map(Object.entries(fromEntries(pairs)))).toEqual(new Map(pairs));
      }),
    );
  });

  it('takes an array-like for a pair', () => {
    expect(fromEntries([new Uint8Array([1, 2])])).toEqual({ 1: 2 });
  });
});
