import lodash from 'lodash';
import { trimEnd } from '../../src/string/trimEnd';
import { expectToAgree, paddedTexts } from './texts';

describe('trimEnd', () => {
  it.each([undefined, '', '\n', '\r\n', '-_. '])('agrees with lodash on the characters %j', (characters) => {
    expectToAgree(
      (text) => trimEnd(text, characters),
      (text) => lodash.trimEnd(text, characters),
      paddedTexts,
    );
  });

  it('takes no mark off a letter, and no part off an emoji', () => {
    expect(trimEnd('नमस्ते', '\u0947')).toBe('नमस्ते');
    expect(trimEnd('👩‍🌾🌾', '🌾')).toBe('👩‍🌾');
    expect(trimEnd('好。。', '。')).toBe('好');
  });
});
