import fc from 'fast-check';
import { drop } from '../../src/asyncIter/drop';
import { checkOperator } from './model';

describe('asyncIter.drop', () => {
  it('gives what Array#slice gives', () =>
    checkOperator(fc.oneof(fc.nat(12), fc.constant(Infinity)), drop, (items, count) => items.slice(count)));
});
