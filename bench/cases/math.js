import { floats, integers, strings } from '../lib/data.js';
import { forAll } from '../lib/suites.js';

const numbers = { integers, floats };
const ALL = ['sheaves', 'lodash', 'es-toolkit', 'remeda'];

/** The peers round the midpoint of two numbers in different ways. */
const toTenDigits = (value) => value.toPrecision(10);

const extreme = (name, direction) => ({
  name,
  inputs: { ...numbers, strings },
  // radashi takes numbers only, yet `<` and `>` order its strings too. es-toolkit has these in its lodash layer.
  contenders: {
    ...forAll(['sheaves', 'lodash', 'es-toolkit/compat', 'radashi', 'd3-array'], (lib, { items }) =>
      lib[name](items),
    ),
    remeda: (lib, { items }) => lib.firstBy(items, [(item) => item, direction]),
  },
});

/** `byRadashi` and `byD3` are those libraries' names for it. */
const extremeBy = (name, direction, byRadashi, byD3) => ({
  name,
  // Many strings share a score, and radashi gives the last of a tie where the others give the first.
  timed: ['integers', 'floats', 'objects'],
  contenders: {
    ...forAll(['sheaves', 'lodash', 'es-toolkit'], (lib, { items, score }) => lib[name](items, score)),
    remeda: (lib, { items, score }) => lib.firstBy(items, [score, direction]),
    radashi: (lib, { items, score }) => lib[byRadashi](items, score),
    'd3-array': (lib, { items, score }) => lib[byD3](items, score),
  },
});

export default [
  {
    name: 'sum',
    inputs: numbers,
    contenders: forAll([...ALL, 'radashi', 'd3-array'], (lib, { items }) => lib.sum(items)),
  },
  {
    name: 'sumBy',
    contenders: {
      ...forAll(ALL, (lib, { items, score }) => lib.sumBy(items, score)),
      ...forAll(['radashi', 'd3-array'], (lib, { items, score }) => lib.sum(items, score)),
    },
  },
  {
    name: 'mean',
    inputs: numbers,
    contenders: forAll([...ALL, 'd3-array'], (lib, { items }) => lib.mean(items)),
  },
  {
    name: 'meanBy',
    timed: ['integers', 'objects'],
    contenders: {
      ...forAll(ALL, (lib, { items, score }) => lib.meanBy(items, score)),
      'd3-array': (lib, { items, score }) => lib.mean(items, score),
    },
  },
  {
    name: 'median',
    inputs: numbers,
    digest: toTenDigits,
    contenders: forAll(['sheaves', 'es-toolkit', 'remeda', 'd3-array'], (lib, { items }) =>
      lib.median(items),
    ),
  },
  extreme('min', 'asc'),
  extreme('max', 'desc'),
  extremeBy('minBy', 'asc', 'min', 'least'),
  extremeBy('maxBy', 'desc', 'max', 'greatest'),
];
