import fc from 'fast-check';
import { once } from '../../src/function/once';
import { trickyArray } from '../support/arbitraries';

describe('once', () => {
  it('passes on the arguments and `this` of the first call', () => {
    const fn = jest.fn();
    const owner = { run: once(fn) };
    owner.run(1, 2);
    owner.run(3);
    expect([fn.mock.calls, fn.mock.contexts]).toEqual([[[1, 2]], [owner]]);
  });

  it('throws the first error again, without a second run', () => {
    const fn = jest.fn(() => {
      throw new Error('no');
    });
    const run = once(fn);
    expect(run).toThrow('no');
    expect(run).toThrow('no');
    expect(fn).toHaveBeenCalledTimes(1);
  });

  it('refuses a call from within', () => {
    const run = once(() => run());
    expect(run).toThrow(
      new TypeError(
        'once: a call from within fn needs an outcome to repeat, got undefined; use memoize to recurse',
      ),
    );
  });

  it('repeats the first result, a falsy one too', () => {
    fc.assert(
      fc.property(trickyArray, (values) => {
        expect(values.map(once((value) => value))).toEqual(values.map(() => values[0]));
      }),
    );
  });
});
