import fc from 'fast-check';
import { updateIn } from '../../src/object/updateIn';
import { canonical } from '../support/deep';
import { branch, edited, placesIn } from './samples';

describe('updateIn', () => {
  it('calls back once, with undefined in place of an inherited member', () => {
    const fn = jest.fn(() => 1);
    expect(updateIn({}, 'counts.valueOf', fn)).toEqual({ counts: { valueOf: 1 } });
    expect(fn.mock.calls).toEqual([[undefined]]);
  });

  it('stores undefined rather than removing the key', () => {
    expect(updateIn({ a: 1 }, 'a', () => undefined)).toStrictEqual({ a: undefined });
  });

  it('puts the result where the argument was', () => {
    fc.assert(
      fc.property(branch, (root) => {
        for (const [path, value] of placesIn(root)) {
          expect(canonical(updateIn(root, path, (old) => [old]))).toBe(
            canonical(edited(root, path, [value])),
          );
        }
      }),
    );
  });
});
