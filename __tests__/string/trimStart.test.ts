import lodash from 'lodash';
import { trimStart } from '../../src/string/trimStart';
import { expectToAgree, paddedTexts } from './texts';

describe('trimStart', () => {
  it.each([undefined, '', '/', '-_. '])('agrees with lodash on the characters %j', (characters) => {
    expectToAgree(
      (text) => trimStart(text, characters),
      (text) => lodash.trimStart(text, characters),
      paddedTexts,
    );
  });

  it('stops at a letter that has a mark, and at a longer emoji', () => {
    expect(trimStart('иии\u0306и', ['и'])).toBe('и\u0306и');
    expect(trimStart('👩👩‍🌾', '👩')).toBe('👩‍🌾');
    expect(trimStart('αα', ['α'])).toBe('');
  });
});
