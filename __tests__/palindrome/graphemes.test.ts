import fc from 'fast-check';
import { graphemes, PIECE_LENGTH } from '../../src/palindrome/internal/graphemes';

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
        expect([...graphemes(text)]).toEqual(
          Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment),
        );
      }),
    );
  });
});
