import fc from 'fast-check';
import { partitionBy } from '../../src/group/partitionBy';
import { trickyArray } from '../support/arbitraries';

describe('partitionBy', () => {
  it('keeps integer keys in first-seen order, and apart from their strings', () => {
    expect(partitionBy([30, 10, '30', 30], (key) => key)).toEqual([[30, 30], [10], ['30']]);
  });

  it('gives a filter for each distinct key', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        const model = [...new Set(items)].map((key) => items.filter((item) => [key].includes(item)));
        expect(partitionBy(items, (item) => item)).toEqual(model);
      }),
    );
  });

  it('takes a property name', () => {
    expect(partitionBy(['oat', 'corn', 'rye'], 'length')).toEqual([['oat', 'rye'], ['corn']]);
  });
});
