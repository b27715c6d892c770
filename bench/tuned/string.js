import { fill } from '../lib/data.js';

/** `size` flat strings, each of a few of the pieces. */
const phrases = (pieces, count, separator) => (size, random) => {
  const pick = () => pieces[Math.floor(random() * pieces.length)];
  return JSON.parse(JSON.stringify(fill(size, () => fill(count, pick).join(separator))));
};

const names = {
  snake: phrases(['user', 'created', 'at', 'total', 'price', 'id'], 3, '_'),
  pascal: phrases(['User', 'Created', 'At', 'Total', 'Price', 'ID'], 3, ''),
};
const european = phrases(['crème', 'brûlée', 'Łódź', 'and', 'the', 'Straße', 'oats'], 6, ' ');

const suite = (name, inputs) => ({
  name,
  inputs,
  sizes: [1000],
  run: (fn, texts) => texts.map((text) => fn(text)),
});

export default [
  suite('words', names),
  suite('camelCase', names),
  suite('kebabCase', names),
  suite('snakeCase', names),
  suite('upperFirst', names),
  suite('deburr', { european }),
  suite('escape', { plain: european, markup: phrases(['<b>', 'oats', '&', 'rye', 'and'], 6, ' ') }),
];
