import fc from 'fast-check';
import lodash from 'lodash';
import { escape } from '../../src/string/escape';
import { unescape } from '../../src/string/unescape';
import { asciiTexts, expectToAgree, worldTexts } from './texts';

const markup = fc
  .array(fc.oneof(fc.constantFrom(...'<>&"\';#', '&amp;', '&#39;', '&lt'), worldTexts))
  .map((parts) => parts.join(''));

describe('escape', () => {
  it('leaves nothing that could end a tag or an attribute, and loses nothing', () => {
    fc.assert(
      fc.property(markup, (text) => {
        expect(escape(text)).not.toMatch(/[<>"']|&(?!(amp|lt|gt|quot|#39);)/);
        expect(unescape(escape(text))).toBe(text);
      }),
    );
  });

  it('agrees with lodash', () => expectToAgree(escape, lodash.escape, fc.oneof(markup, asciiTexts)));
});
