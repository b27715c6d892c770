import fc from 'fast-check';
import { chunk as eagerChunk } from '../../src/array/chunk';
import { chunk } from '../../src/asyncIter/chunk';
import { checkOperator } from './model';

describe('asyncIter.chunk', () => {
  it('gives what chunk gives, each chunk as soon as it is full', () =>
    checkOperator(fc.integer({ min: 1, max: 6 }), chunk, eagerChunk));
});
