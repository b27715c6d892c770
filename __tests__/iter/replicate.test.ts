import fc from 'fast-check';
import { replicate as eager } from '../../src/array/replicate';
import { replicate } from '../../src/iter/replicate';
import { trickyValue } from '../support/arbitraries';
import { firstOf } from './laziness';

describe('iter.replicate', () => {
  it('is endless by default', () => {
    expect(firstOf(replicate('x'), 1000).at(-1)).toBe('x');
  });

  it('gives what the eager replicate gives', () => {
    fc.assert(
      fc.property(trickyValue, fc.nat(9), (value, count) => {
        expect([...replicate(value, count)]).toStrictEqual(eager(value, count));
      }),
    );
  });

  it('takes no count from the index of Array#map', () => {
    const [[first, second]] = ['a'].map(replicate);
    expect([first, second]).toEqual(['a', 'a']);
  });
});
