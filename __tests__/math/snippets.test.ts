// The written snippets, and those that take in a written helper, against the package.
import fc from 'fast-check';
import { expectSnippetAgrees } from '../support/expectSnippetAgrees';

const numbers = fc.array(fc.oneof(fc.double(), fc.constantFrom(0, -0, 0.1, 0.2)));
const addends = fc.oneof(numbers, fc.array(fc.bigInt()));

it('sum', () => expectSnippetAgrees('sum', [addends]));

it('sumPrecise', () => expectSnippetAgrees('sumPrecise', [numbers]));

it('sumBy', () => {
  const rows = addends.map((values) => new Set(values.map((value) => ({ value }))));
  expectSnippetAgrees('sumBy', [rows, fc.constant((row, index) => (index % 2 ? -row.value : row.value))]);
});

it('median', () => expectSnippetAgrees('median', [numbers]));

it('quantile', () => expectSnippetAgrees('quantile', [numbers, fc.double({ min: 0, max: 1, noNaN: true })]));
