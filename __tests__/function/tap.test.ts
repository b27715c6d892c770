import fc from 'fast-check';
import { tap } from '../../src/function/tap';

describe('tap', () => {
  it('passes on only the value, also as the callback of map', () => {
    const fn = jest.fn();
    ['a'].map(tap(fn));
    expect(fn.mock.calls).toEqual([['a']]);
  });

  it('gives back the value, whatever the callback gives', () => {
    fc.assert(
      fc.property(fc.anything(), fc.anything(), (value, other) => Object.is(tap(() => other)(value), value)),
    );
  });
});
