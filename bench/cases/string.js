import { fill } from '../lib/data.js';
import { forAll } from '../lib/suites.js';

/** `size` flat strings, each put together from a few of the pieces. */
const phrases = (pieces, count, join) => (size, random) =>
  JSON.parse(
    JSON.stringify(fill(size, () => join(fill(count, () => pieces[Math.floor(random() * pieces.length)])))),
  );

const PARTS = ['user', 'created', 'at', 'total', 'price', 'address', 'line', 'status', 'order', 'id'];
const capitalized = (part) => part[0].toUpperCase() + part.slice(1);
const spaced = (parts) => parts.join(' ');

const names = {
  snake: phrases(PARTS, 3, (parts) => parts.join('_')),
  camel: phrases(PARTS, 3, ([first, ...rest]) => first + rest.map(capitalized).join('')),
};

const each = (name) => (lib, texts) => texts.map((text) => lib[name](text));
const suite = (name, inputs, aliases = {}) => ({
  name,
  row: 'additions',
  sizes: [1000],
  inputs,
  contenders: {
    ...forAll(['sheaves', 'lodash', 'es-toolkit'], each(name)),
    ...Object.fromEntries(Object.entries(aliases).map(([peer, alias]) => [peer, each(alias)])),
  },
});

export default [
  suite('camelCase', names, { remeda: 'toCamelCase', radashi: 'camel' }),
  suite('snakeCase', names, { remeda: 'toSnakeCase', radashi: 'snake' }),
  suite('deburr', {
    plain: phrases(PARTS, 4, spaced),
    accented: phrases(['crème', 'brûlée', 'Łódź', 'São', 'Paulo', 'Straße', 'und', 'año', 'de'], 4, spaced),
  }),
  suite(
    'escape',
    {
      plain: phrases(PARTS, 8, spaced),
      markup: phrases([...PARTS, '<b>', '</b>', '&', '"rye"', "it's"], 8, spaced),
    },
    { radashi: 'escapeHTML' },
  ),
];
