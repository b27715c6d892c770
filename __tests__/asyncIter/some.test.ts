import { some } from '../../src/asyncIter/some';
import { checkSearch } from './model';

describe('asyncIter.some', () => {
  it('gives what Array#some gives, and stops where it stops', () => checkSearch(some, 'some'));

  it('counts undefined as a match', async () => {
    expect(await some([undefined], () => true)).toBe(true);
  });
});
