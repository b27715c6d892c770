import lodash from 'lodash';
import { deburr } from '../../src/string/deburr';
import { EMOJI } from './texts';

describe.each(['NFC', 'NFD'])('deburr, on text in %s', (form) => {
  it('makes Latin letters plain', () => {
    expect(deburr('Brașov Huế Łódź Ørsted ǽ İz ﬁn Əli ɐ'.normalize(form))).toBe(
      'Brasov Hue Lodz Orsted ae Iz fin Eli ɐ',
    );
  });

  it('leaves other scripts exactly as they are', () => {
    const others = `Οδός йод ёж नमस्ते 中文 한글 が ≠ × ${EMOJI.join('')}`.normalize(form);
    expect(deburr(`é${others}é`.normalize(form))).toBe(`e${others}e`);
  });

  it('agrees with lodash on every letter that lodash knows', () => {
    const letters = String.fromCharCode(
      ...lodash.range(0x20, 0x180).filter((code) => code < 0x7f || code >= 0xc0),
    );
    expect(deburr(letters.normalize(form))).toBe(lodash.deburr(letters));
  });
});
