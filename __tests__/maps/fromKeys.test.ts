import fc from 'fast-check';
import { fromKeys } from '../../src/maps/fromKeys';
import { trickyArray } from '../support/arbitraries';
import { mapOf, expectEntries, distinct } from './support';

describe('maps.fromKeys', () => {
  it('gives a repeated key its later value', () => {
    expectEntries(
      fromKeys('aba', (_, index) => index),
      mapOf({ a: 2, b: 1 }),
    );
  });

  it('has every distinct key, in order', () => {
    fc.assert(
      fc.property(trickyArray, (keys) => {
        expectEntries(
          fromKeys(keys, String),
          distinct(keys).map((key) => [key, String(key)]),
        );
      }),
    );
  });

  it('reads a string letter by letter', () => {
    expect([...fromKeys('abc', (_, index) => index)]).toEqual([
      ['a', 0],
      ['b', 1],
      ['c', 2],
    ]);
  });
});
