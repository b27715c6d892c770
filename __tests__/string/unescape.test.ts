import fc from 'fast-check';
import lodash from 'lodash';
import { unescape } from '../../src/string/unescape';
import { asciiTexts, expectToAgree, worldTexts } from './texts';

describe('unescape', () => {
  it('reads names and numbers', () => {
    expect(unescape('&#x27;&#X3C;&#x003e;&#039;&#34;&#38;&apos;')).toBe(`'<>'"&'`);
  });

  it('undoes one level only', () => {
    expect(unescape('&amp;lt; &#38;#60; &amp;amp;')).toBe('&lt; &#60; &amp;');
  });

  it('leaves other entities alone', () => {
    const others = '&nbsp; &#65; &#x; &lt &constructor; &#99999999999999999999999;';
    expect(unescape(others)).toBe(others);
  });

  it('agrees with lodash on what lodash escapes', () => {
    expectToAgree(unescape, lodash.unescape, fc.oneof(asciiTexts, worldTexts).map(lodash.escape));
  });
});
