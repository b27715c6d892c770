import { forAll } from '../lib/suites.js';

export default [
  {
    name: 'groupBy',
    digest: (groups) => (groups instanceof Map ? Object.fromEntries(groups) : groups),
    contenders: {
      ...forAll(['sheaves', 'lodash', 'es-toolkit', 'remeda'], (lib, { items, group }) =>
        lib.groupBy(items, group),
      ),
      ...forAll(['radashi', 'd3-array'], (lib, { items, group }) => lib.group(items, group)),
    },
  },
];
