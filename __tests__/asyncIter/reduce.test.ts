import fc from 'fast-check';
import { reduce } from '../../src/asyncIter/reduce';
import { trickyArray, trickyValue } from '../support/arbitraries';
import { trackAsync } from '../support/async';
import { later } from './model';

const nest = (result, item, index) => [result, item, index];

describe('asyncIter.reduce', () => {
  it('gives what Array#reduce gives', () =>
    fc.assert(
      fc.asyncProperty(trickyArray, trickyValue, async (items, initial) => {
        expect(await reduce(trackAsync(items), later(nest), initial)).toEqual(items.reduce(nest, initial));
      }),
    ));

  it('starts from the first item when there is no initial value', async () => {
    expect(await reduce(trackAsync('abc'), later(nest))).toEqual([...'abc'].reduce(nest));
    await expect(reduce([], nest)).rejects.toThrow('asyncIter.reduce: an empty input needs an initial value');
  });
});
