import { count, object, text } from '../parameters';

const trimming = {
  args: [text(), '36'],
  refuses: [
    [['v1', 'v'], /write \['v'\]/],
    [['v1', /v/], /an array of strings/],
  ],
};

export default {
  camelCase: [text()],
  capitalize: [text()],
  constantCase: [text()],
  deburr: [text()],
  escape: [text()],
  escapeRegExp: [text()],
  interpolate: {
    args: ['{{kg}}', object()],
    refuses: [[['<%= a %> ${b}', { a: 1 }], /\{b\} must have a value/]],
  },
  kebabCase: [text()],
  lowerFirst: [text()],
  pascalCase: [text()],
  snakeCase: [text()],
  startCase: [text()],
  trim: trimming,
  trimEnd: trimming,
  trimStart: trimming,
  truncate: {
    args: [text(), { length: count(5) }],
    refuses: [[['oats and rye', { length: 5, separator: null }], /a string or a RegExp/]],
  },
  unescape: [text()],
  upperFirst: [text()],
  words: { args: [text()], refuses: [[['a b', /\w+/g], /text\.match\(pattern\)/]] },
};
