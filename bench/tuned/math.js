import { floats, integers, objects, strings } from '../lib/data.js';

const numbers = { integers, floats };
const ofItems = (inputs) => (name) => ({ name, inputs, run: (fn, { items }) => fn(items) });
const byScore = (name) => ({
  name,
  inputs: { ...numbers, objects },
  run: (fn, { items, score }) => fn(items, score),
});

export default [
  ...['sum', 'mean', 'median'].map(ofItems(numbers)),
  ...['min', 'max', 'extent'].map(ofItems({ ...numbers, strings })),
  ...['sumBy', 'minBy', 'maxBy', 'minIndex', 'maxIndex'].map(byScore),
  { name: 'quantile', inputs: numbers, run: (quantile, { items }) => quantile(items, 0.95) },
];
