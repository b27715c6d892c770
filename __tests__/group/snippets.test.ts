import fc from 'fast-check';
import { expectSnippetAgrees } from '../support/expectSnippetAgrees';

const key = fc.constantFrom(
  '__proto__',
  'constructor',
  'toString',
  'b',
  'a',
  '',
  2,
  1,
  '1',
  -0,
  NaN,
  Symbol('key'),
);
const rows = fc.array(fc.record({ key, kg: fc.nat() }), { maxLength: 40, size: 'max' });
const getKey = fc.constantFrom(
  (row) => row.key,
  (_, index) => index % 3,
);

it.each(
  Object.entries({
    countBy: [rows, getKey],
    groupBy: [rows, getKey],
    innerJoin: [rows, rows, getKey, getKey],
    keyBy: [rows, getKey],
    leftJoin: [rows, rows, getKey, getKey],
  }),
)('the snippet of %s gives what the package gives', (id, arbitraries) =>
  expectSnippetAgrees(id, arbitraries),
);
