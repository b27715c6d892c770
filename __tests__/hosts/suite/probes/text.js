// Decoding, segmenting and collating, which lean on the platform.
import {
  asyncIter,
  compareLocale,
  isPalindrome,
  iter,
  longestPalindrome,
  parseJson,
  sort,
  truncate,
} from 'sheaves';
import { each, fails, same } from '../support/expect.js';
import { has, needs } from '../support/features.js';

const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

/** Each reads the bytes of `"é"`, with the quotes. */
const DECODERS = {
  'asyncIter.lines': async (bytes) => JSON.parse(await asyncIter.toArray(asyncIter.lines([bytes]))),
  parseJson,
};

const CLUSTERS = {
  'a combining accent': 'e\u0301',
  'a skin tone': '👍🏽',
  'a family': '👩‍👩‍👧',
  'a flag': '🇳🇴',
  'a keycap': '1\ufe0f\u20e3',
  'Hangul jamo': '\u1112\u1161\u11ab',
};

export default {
  async 'lines of text need no decoder'() {
    same(await asyncIter.toArray(asyncIter.lines('a\nb')), ['a', 'b']);
    same([...iter.lines('a\r\nb')], ['a', 'b']);
  },

  ...each('%s reads bytes, or names TextDecoder', DECODERS, async (decode) => {
    const bytes = bytesOf('"\xc3\xa9"');
    if (has('TextDecoder')) same(await decode(bytes), 'é');
    else await fails(() => decode(bytes), /^TypeError: [\w.]+: .*host.* TextDecoder, got/);
  }),

  ...each('%s reads UTF-16 by its mark, and refuses bytes that are not text', DECODERS, async (decode) => {
    needs('TextDecoder');
    same(await decode(bytesOf('\xff\xfe"\0\xe9\0"\0')), 'é');
    same(await decode(bytesOf('\xfe\xff\0"\0\xe9\0"')), 'é');
    await fails(() => decode(bytesOf('"\xe9"')), /utf-8/i);
  }),

  async 'lines joins a character that is split between chunks'() {
    needs('TextDecoder');
    const chunks = Array.from('\xf0\x9f\x8c\xbe\nb', bytesOf);
    same(await asyncIter.toArray(asyncIter.lines(chunks)), ['🌾', 'b']);
  },

  'truncate cuts long text'() {
    same(truncate('x'.repeat(31)), `${'x'.repeat(27)}...`);
  },

  ...each('%s is one character', CLUSTERS, (cluster) => {
    same(truncate(cluster.repeat(40), { length: 5, omission: '' }), cluster.repeat(5));
    same(isPalindrome(`${cluster}x${cluster}`, { unit: 'grapheme' }), true);
    same(longestPalindrome(`ab${cluster}x${cluster}`, { unit: 'grapheme' }), `${cluster}x${cluster}`);
  }),

  "compareLocale follows the language's order"() {
    same(sort(['z', 'ä', 'a'], compareLocale('de')), ['a', 'ä', 'z']);
    same(sort(['z', 'ä', 'a'], compareLocale('sv')), ['a', 'z', 'ä']);
  },
};
