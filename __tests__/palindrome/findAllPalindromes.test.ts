import fc from 'fast-check';
import { findAllPalindromes } from '../../src/palindrome/findAllPalindromes';
import { anyOptions, anyText, occurrences } from './model';

describe('findAllPalindromes', () => {
  it('never splits a surrogate pair', () => {
    expect(findAllPalindromes('é😀é')).toEqual(['é', '😀', 'é😀é']);
  });

  it('gives the first occurrence of each distinct stretch', () => {
    fc.assert(
      fc.property(anyText, anyOptions, fc.nat(3), (text, options, minLength) => {
        const model = occurrences(text, options)
          .filter(
            ({ key, length }, index, all) =>
              length >= minLength && all.findIndex((other) => other.key === key) === index,
          )
          .map(({ start, end }) => text.slice(start, end));
        expect(findAllPalindromes(text, { ...options, minLength })).toEqual(model);
      }),
      { numRuns: 500 },
    );
  });
});
