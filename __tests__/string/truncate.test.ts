import fc from 'fast-check';
import lodash from 'lodash';
import { mapValues } from '../../src/object/mapValues';
import { truncate } from '../../src/string/truncate';
import { graphemes, worldTexts } from './texts';

describe('truncate', () => {
  it('never gives more than the length, even if the omission is longer', () => {
    expect([0, 2, 3, 4, 8].map((length) => truncate('abcdefgh', { length }))).toEqual([
      '',
      '..',
      '...',
      'a...',
      'abcdefgh',
    ]);
  });

  it('cuts between graphemes, in any script', () => {
    fc.assert(
      fc.property(worldTexts, fc.integer({ min: 1, max: 150 }), (piece, length) => {
        const parts = graphemes(piece.repeat(6));
        const expected = parts.length > length ? [...parts.slice(0, length - 1), '…'] : parts;
        expect(truncate(piece.repeat(6), { length, omission: '…' })).toBe(expected.join(''));
      }),
    );
  });

  it('keeps a letter with hundreds of marks whole', () => {
    const heavy = `e${'\u0301'.repeat(700)}`;
    expect(truncate(`a${heavy}bcd`, { length: 4, omission: '.' })).toBe(`a${heavy}b.`);
  });

  it('takes no separator from inside a grapheme', () => {
    expect(truncate('ab👩‍🌾cdef', { length: 4, omission: '', separator: '🌾' })).toBe('ab👩‍🌾c');
  });

  it('agrees with lodash on ASCII', () => {
    const texts = fc.array(fc.constantFrom('oat', 'barley', 'a', 'rye,')).map((words) => words.join(' '));
    const separators = fc.constantFrom(undefined, ' ', / /, /,/g, '|');
    fc.assert(
      fc.property(texts, fc.integer({ min: 4, max: 30 }), separators, (text, length, separator) => {
        expect(truncate(text, { length, separator })).toBe(lodash.truncate(text, { length, separator }));
      }),
    );
  });

  it('ignores the index or key that a caller adds', () => {
    const [long, short] = ['a'.repeat(31), `${'a'.repeat(27)}...`];
    expect([long, long].map(truncate)).toEqual([short, short]);
    expect(mapValues({ title: long }, truncate)).toEqual({ title: short });
  });
});
