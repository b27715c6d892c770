import fc from 'fast-check';
import lodash from 'lodash';
import { mapValues } from '../../src/object/mapValues';
import { trim } from '../../src/string/trim';
import { EMOJI, expectToAgree, graphemes, paddedTexts, worldTexts } from './texts';

describe('trim', () => {
  it.each([undefined, '', '/', '-_.', '\n'])('agrees with lodash on the characters %j', (characters) => {
    expectToAgree(
      (text) => trim(text, characters),
      (text) => lodash.trim(text, characters),
      paddedTexts,
    );
  });

  it('takes letters in an array', () => {
    expect(trim('abba-cab', ['ab'])).toBe('-c');
    expect(trim('中文中', ['中', '文'])).toBe('');
  });

  it('tears no emoji, and parts no letter from its mark', () => {
    for (const character of [...EMOJI, 'e\u0301', 'ते', '한'.normalize('NFD')]) {
      expect(trim(character, [...character])).toBe(character);
      expect(trim(`${character}x${character}`, [character])).toBe('x');
    }
  });

  it('removes whole graphemes', () => {
    fc.assert(
      fc.property(
        worldTexts.filter((text) => !text.includes('स्')),
        (text) => {
          const parts = graphemes(text);
          const ends = [...parts.slice(0, 1), ...parts.slice(-1)];
          const isEnd = (part) => ends.includes(part);
          expect(trim(text, ends)).toBe(
            lodash.dropRightWhile(lodash.dropWhile(parts, isEnd), isEnd).join(''),
          );
        },
      ),
    );
  });

  it('ignores an index, and refuses a key', () => {
    expect([' 0 ', ' 1 '].map(trim)).toEqual(['0', '1']);
    expect(() => mapValues({ name: ' anna ' }, trim)).toThrow('(text) => trim(text)');
  });
});
