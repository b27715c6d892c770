// The written snippets, and some that take them in, against the package.
import fc from 'fast-check';
import { expectSnippetAgrees } from '../support/expectSnippetAgrees';
import { snippetOf } from '../support/snippetOf';

const missing = fc.constantFrom(undefined, null, NaN, new Date(NaN));
const gappy = (values) => fc.oneof({ weight: 4, arbitrary: values }, missing);
const words = fc.string({ unit: fc.constantFrom('a', 'B', '1', 'é', '😀'), maxLength: 2 });
const KINDS = Object.entries({
  booleans: fc.boolean(),
  numbers: fc.oneof(fc.nat(3), fc.double()),
  bigints: fc.bigInt(-3n, 3n),
  Dates: fc.nat(5).map((time) => new Date(time)),
  strings: words,
  arrays: fc.array(gappy(fc.array(gappy(fc.nat(2)), { maxLength: 2 })), { maxLength: 3 }),
}).map(([kind, values]) => [kind, gappy(values)]);

const byText = (a, b) => String(a).length - String(b).length;
const comparator = fc.constantFrom(undefined, byText);
const order = fc.constantFrom('asc', 'desc', byText);
const orders = fc.oneof(fc.constant(undefined), order, fc.array(order, { maxLength: 3 }));
const getKey = fc.constantFrom(
  (row) => row.key,
  (row) => row.group,
);
const getKeys = fc.array(getKey, { maxLength: 3 });

describe.each(KINDS)('on %s with missing values', (_, key) => {
  const rows = fc.array(fc.record({ key, group: fc.nat(1), tag: fc.nat() }));

  it('compare', () => expectSnippetAgrees('compare', [key, key]));
  it.each(['sort', 'sortIndices'])('%s', (id) => expectSnippetAgrees(id, [fc.array(key), comparator]));
  it('sortBy', () => expectSnippetAgrees('sortBy', [rows, getKey, fc.constant((_, index) => -index)]));
  it('sortBy with no key', () => expectSnippetAgrees('sortBy', [fc.array(key)]));
  it('orderBy', () => expectSnippetAgrees('orderBy', [rows, fc.oneof(getKey, getKeys), orders]));
  it('topK', () => expectSnippetAgrees('topK', [rows, fc.nat(4), getKey]));
  it('extent', () => expectSnippetAgrees('extent', [fc.array(key)]));

  it('compareBy', () => {
    const samples = fc.sample(rows, { numRuns: 3, seed: 1 }).flat();
    expectSnippetAgrees('compareBy', [fc.oneof(getKey, getKeys), orders], (cmp) => samples.toSorted(cmp));
  });
});

it('compareLocale', () => {
  const options = fc.constantFrom(undefined, { numeric: true });
  expectSnippetAgrees('compareLocale', [fc.constantFrom('de', 'sv'), options], (cmp) =>
    ['z', null, 'ä', '10', 'a', '9'].sort(cmp),
  );
});

it('orderBy refuses an order that it does not know', () => {
  expect(() => snippetOf('orderBy')([1], (n) => n, 'DESC')).toThrow(TypeError);
});
