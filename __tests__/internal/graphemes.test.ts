import fc from 'fast-check';
import { isPalindrome } from '../../src/palindrome/isPalindrome';
import { longestPalindrome } from '../../src/palindrome/longestPalindrome';
import { truncate } from '../../src/string/truncate';
import { EMOJI } from '../string/texts';
import { graphemes, PIECE_LENGTH } from '../../src/internal/text/graphemes';

describe('graphemes', () => {
  it('gives what segmenting the whole text gives, wherever the pieces end', () => {
    const piece = fc.constantFrom(
      'a',
      '\r',
      '\n',
      '🇸',
      '👍',
      '🏽',
      '\u200d',
      '\u0301',
      '\ud83d',
      '\u0301'.repeat(PIECE_LENGTH),
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 150, size: 'max' }), (pieces) => {
        const text = pieces.join('');
        expect([...graphemes('test', text)]).toEqual(
          Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment),
        );
      }),
    );
  });
});

describe('on a host with no Intl.Segmenter', () => {
  const { Segmenter } = Intl;
  beforeAll(() => delete Intl.Segmenter);
  afterAll(() => Object.assign(Intl, { Segmenter }));

  it('finds the same graphemes among accents, Hangul, emoji and line breaks', () => {
    const piece = fc.constantFrom(...EMOJI, 'a', ' ', '\u0301', '\r', '\n', '中', '한'.normalize('NFD'));
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const text = pieces.join('');
        const expected = Array.from(new Segmenter().segment(text), ({ segment }) => segment);
        expect([...graphemes('test', text)]).toEqual(expected);
      }),
    );
  });

  it('truncates', () => {
    expect(truncate('x'.repeat(31))).toBe(`${'x'.repeat(27)}...`);
    expect(truncate('👩‍🌾🇧🇷👍🏽', { length: 2, omission: '…' })).toBe('👩‍🌾…');
  });

  it('finds palindromes by grapheme', () => {
    expect(isPalindrome('🇧🇷e\u0301🇧🇷', { unit: 'grapheme' })).toBe(true);
    expect(longestPalindrome('x👍🏽a👍🏽y', { unit: 'grapheme' })).toBe('👍🏽a👍🏽');
  });
});
