import fc from 'fast-check';
import { associate } from '../../src/group/associate';
import { trickyArray } from '../support/arbitraries';

describe('associate', () => {
  it('keeps symbol keys and undefined values', () => {
    const key = Symbol();
    expect(associate([key, 'a'], (name) => [name, undefined])).toStrictEqual({
      [key]: undefined,
      a: undefined,
    });
  });

  it('refuses a result that is not a pair', () => {
    expect(() => associate(['ab'], (text) => text)).toThrow(
      'associate: an entry must be a [key, value] pair, got "ab"',
    );
  });

  it('agrees with Object.fromEntries', () => {
    const toEntry = (item, index) => [String(item), { index }];
    fc.assert(
      fc.property(trickyArray, (items) => {
        expect(Object.entries(associate(items, toEntry))).toEqual(
          Object.entries(Object.fromEntries(items.map(toEntry))),
        );
      }),
    );
  });
});
