import fc from 'fast-check';
import { pipe } from '../../src/function/pipe';

describe('pipe', () => {
  it('gives each step one argument, and does not await a promise', () => {
    const promise = Promise.resolve();
    expect(pipe(promise, (...args) => args)).toEqual([promise]);
  });

  it('runs no step when a later one is not a function', () => {
    const step = jest.fn();
    expect(() => pipe(1, step, undefined)).toThrow(
      new TypeError('pipe: a step must be a function, got undefined'),
    );
    expect(step).not.toHaveBeenCalled();
  });

  it('applies any number of steps from left to right', () => {
    fc.assert(
      fc.property(fc.array(fc.string()), (words) => {
        expect(pipe('>', ...words.map((word) => (text) => text + word))).toBe(`>${words.join('')}`);
      }),
    );
  });
});
