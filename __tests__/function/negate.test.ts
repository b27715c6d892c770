import fc from 'fast-check';
import { negate } from '../../src/function/negate';
import { trickyValue } from '../support/arbitraries';

describe('negate', () => {
  it('passes on the arguments and `this`', () => {
    const test = jest.fn();
    const owner = { fails: negate(test) };
    owner.fails(1, 2);
    expect([test.mock.calls, test.mock.contexts]).toEqual([[[1, 2]], [owner]]);
  });

  it('gives true for just the falsy results', () => {
    fc.assert(fc.property(trickyValue, (value) => negate(() => value)() === !value));
  });
});
