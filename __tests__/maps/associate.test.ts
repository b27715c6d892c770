import fc from 'fast-check';
import { associate } from '../../src/maps/associate';
import { trickyArray } from '../support/arbitraries';
import { expectEntries } from './support';

describe('maps.associate', () => {
  it('refuses a result that is not a pair', () => {
    expect(() => associate(['ab'], (text) => text)).toThrow(
      'maps.associate: an entry must be a [key, value] pair, got "ab"',
    );
  });

  it('gives what the Map constructor makes of the entries', () => {
    const toEntry = (item, index) => [item, index];
    fc.assert(
      fc.property(trickyArray, (items) =>
        expectEntries(associate(items, toEntry), new Map(items.map(toEntry))),
      ),
    );
  });
});
