import { gives } from '../row';

export default {
  camelCase: [gives('camelCase(text, { splitDigits: false })', 'string')],
  capitalize: [gives('capitalize(text)', 'string')],
  constantCase: [gives('constantCase(text, { splitDigits: false })', 'string')],
  deburr: [gives('deburr(text)', 'string')],
  escape: [gives('escape(text)', 'string')],
  escapeRegExp: [gives('escapeRegExp(text)', 'string')],
  interpolate: [gives('interpolate(text, row)', 'string')],
  kebabCase: [gives('kebabCase(text, { splitDigits: false })', 'string')],
  lowerFirst: [gives('lowerFirst(text)', 'string')],
  pascalCase: [gives('pascalCase(text, { splitDigits: false })', 'string')],
  snakeCase: [gives('snakeCase(text, { splitDigits: false })', 'string')],
  startCase: [gives('startCase(text, { splitDigits: false })', 'string')],
  trim: [gives("trim(text, '-')", 'string')],
  trimEnd: [gives("trimEnd(text, '-')", 'string')],
  trimStart: [gives("trimStart(text, '-')", 'string')],
  truncate: [gives('truncate(text, { length: 10 })', 'string')],
  unescape: [gives('unescape(text)', 'string')],
  upperFirst: [gives('upperFirst(text)', 'string')],
  words: [gives('words(text)', 'string[]')],
};
