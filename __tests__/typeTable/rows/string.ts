import { gives, overloads } from '../row';

const AS_CALLBACK = overloads(
  'the last takes the text alone, so that it can be a callback that gets an index',
);

export default {
  camelCase: [gives('camelCase(text, { splitDigits: false })', 'string', { whole: false }), AS_CALLBACK],
  capitalize: [gives('capitalize(text)', 'string')],
  constantCase: [
    gives('constantCase(text, { splitDigits: false })', 'string', { whole: false }),
    AS_CALLBACK,
  ],
  deburr: [gives('deburr(text)', 'string')],
  escape: [gives('escape(text)', 'string')],
  escapeRegExp: [gives('escapeRegExp(text)', 'string')],
  interpolate: [gives('interpolate(text, row)', 'string')],
  kebabCase: [gives('kebabCase(text, { splitDigits: false })', 'string', { whole: false }), AS_CALLBACK],
  lowerFirst: [gives('lowerFirst(text)', 'string')],
  pascalCase: [gives('pascalCase(text, { splitDigits: false })', 'string', { whole: false }), AS_CALLBACK],
  snakeCase: [gives('snakeCase(text, { splitDigits: false })', 'string', { whole: false }), AS_CALLBACK],
  startCase: [gives('startCase(text, { splitDigits: false })', 'string', { whole: false }), AS_CALLBACK],
  trim: [gives("trim(text, '-')", 'string', { whole: false }), AS_CALLBACK],
  trimEnd: [gives("trimEnd(text, '-')", 'string', { whole: false }), AS_CALLBACK],
  trimStart: [gives("trimStart(text, '-')", 'string', { whole: false }), AS_CALLBACK],
  truncate: [gives('truncate(text, { length: 10 })', 'string', { whole: false }), AS_CALLBACK],
  unescape: [gives('unescape(text)', 'string')],
  upperFirst: [gives('upperFirst(text)', 'string')],
  words: [gives('words(text)', 'string[]')],
};
