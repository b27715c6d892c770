import fc from 'fast-check';
import { fromLists } from '../../src/maps/fromLists';
import { trickyArray } from '../support/arbitraries';
import { naturals } from '../support/track';
import { mapOf, expectEntries } from './support';

describe('maps.fromLists', () => {
  it('takes an endless list on either side', () => {
    expectEntries(fromLists('ab', naturals()), mapOf({ a: 0, b: 1 }));
    expectEntries(fromLists(naturals(), 'a'), [[0, 'a']]);
  });

  it('pairs by position, as far as the shorter list goes', () => {
    fc.assert(
      fc.property(trickyArray, trickyArray, (keys, values) => {
        const pairs = keys.slice(0, values.length).map((key, index) => [key, values[index]]);
        expectEntries(fromLists(keys, values), new Map(pairs));
      }),
    );
  });

  it('does not close values that have ended', () => {
    const close = jest.fn();
    fromLists('ab', { [Symbol.iterator]: () => ({ next: () => ({ done: true }), return: close }) });
    expect(close).not.toHaveBeenCalled();
  });
});
