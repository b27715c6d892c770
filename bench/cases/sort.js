import { forAll } from '../lib/suites.js';

const row = (kind, size) => {
  if (kind === 'strings') return ['functions', 'stringSorts'];
  return size === 100_000 ? ['functions', 'numericSorts'] : 'functions';
};

export default [
  {
    name: 'sortBy',
    row,
    contenders: {
      ...forAll(['sheaves', 'lodash', 'remeda'], (lib, { items, id }) => lib.sortBy(items, id)),
      'es-toolkit': (lib, { items, id }) => lib.sortBy(items, [id]),
      'd3-array': (lib, { items, id }) => lib.sort(items, id),
    },
  },
];
