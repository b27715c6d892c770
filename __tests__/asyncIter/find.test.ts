import { find } from '../../src/asyncIter/find';
import { checkSearch } from './model';

describe('asyncIter.find', () => {
  it('gives what Array#find gives, and stops where it stops', () => checkSearch(find, 'find'));
});
