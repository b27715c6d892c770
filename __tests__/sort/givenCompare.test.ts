// Each way of importing the package may hold its own copy of `compare`, so no result may depend on which one is passed.
import { compare } from '../../src/sort/compare';
import { orderBy } from '../../src/sort/orderBy';
import { partialSort } from '../../src/sort/partialSort';
import { sort } from '../../src/sort/sort';
import { sortIndices } from '../../src/sort/sortIndices';

let copy;
jest.isolateModules(() => (copy = jest.requireActual('../../src/sort/compare').compare));

describe.each([
  ['sort', (items, cmp) => sort(items, cmp), [{}]],
  ['sortIndices', (items, cmp) => sortIndices(items, cmp), [0]],
  ['partialSort', (items, cmp) => partialSort(items, 1, cmp), [{}]],
  ['orderBy', (items, cmp) => orderBy(items, (item) => item, cmp), [{}]],
])('%s', (name, call, expected) => {
  it('leaves a lone value with no order alone, whichever copy of compare is given', () => {
    expect(copy).not.toBe(compare);
    expect(call([{}], compare)).toEqual(expected);
    expect(call([{}], copy)).toEqual(expected);
  });

  it('refuses that value when no comparator is given', () => {
    expect(() => call([{}])).toThrow(`${name}: a value must have an order`);
  });

  it('refuses two such values with either copy', () => {
    for (const cmp of [compare, copy]) expect(() => call([{}, {}], cmp)).toThrow(/^compare: a value must/);
  });
});
