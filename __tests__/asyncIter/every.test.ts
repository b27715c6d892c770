import { every } from '../../src/asyncIter/every';
import { checkSearch } from './model';

describe('asyncIter.every', () => {
  it('gives what Array#every gives, and stops where it stops', () => checkSearch(every, 'every'));
});
