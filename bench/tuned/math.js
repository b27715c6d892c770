import { floats, integers, objects, strings } from '../lib/data.js';

const numbers = { integers, floats };
const each = (names, inputs, run) => names.map((name) => ({ name, inputs, run }));

export default [
  ...each(['sum', 'mean', 'median'], numbers, (fn, { items }) => fn(items)),
  ...each(['quantile'], numbers, (quantile, { items }) => quantile(items, 0.95)),
  ...each(['min', 'max', 'extent'], { ...numbers, strings }, (fn, { items }) => fn(items)),
  ...each(
    ['sumBy', 'minBy', 'maxBy', 'minIndex', 'maxIndex'],
    { ...numbers, objects },
    (fn, { items, score }) => fn(items, score),
  ),
];
