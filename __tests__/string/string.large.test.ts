// On a million characters, a quadratic step would not end within the timeout.
import * as library from '../../src';
import rows from '../rules/rows/string';

const SIZE = 1_000_000;
const run = (piece) => piece.repeat(SIZE / piece.length);
const TEXTS = {
  spaces: `a${run(' ')}b`,
  capitals: `${run('A')}b`,
  'accented capitals': `${run('É')}é`,
  digits: `é${run('1')}`,
  marks: `A${run('\u0301')}b`,
  'short words': run('aB ё'),
  emoji: run('👩‍🌾'),
  punctuation: `&#${run('0')}${run('&')}`,
};
const OPTIONS = {
  trim: ' 1',
  trimStart: ' 1',
  trimEnd: ' 1',
  truncate: { length: SIZE / 2, separator: ' ' },
  interpolate: {},
};

describe.each(Object.keys(rows))('%s', (name) => {
  it.each(Object.keys(TEXTS))('takes a million %s', (kind) => {
    expect(library[name](TEXTS[kind], OPTIONS[name]).length).toBeGreaterThan(0);
  });
});

it.each(Object.keys(TEXTS))('snakeCase takes a million %s without splitting digits', (kind) => {
  expect(library.snakeCase(TEXTS[kind], { splitDigits: false }).length).toBeGreaterThan(0);
});

describe("a run that is too long for the engine's patterns", () => {
  const marks = (count) => `a${'\u0301'.repeat(count)}`;

  it.each([
    ['words', (count) => library.words('中'.repeat(count))],
    ['camelCase', (count) => library.camelCase('я'.repeat(count))],
    ['deburr', (count) => library.deburr('ệ'.repeat(count))],
    ['trim', (count) => library.trim(marks(count), '/')],
    ['isPalindrome', (count) => library.isPalindrome(marks(count), { alphanumericOnly: true })],
  ])('is refused by %s in its own words, and only beyond the stated limit', (name, call) => {
    expect(() => call(SIZE)).not.toThrow();
    expect(() => call(10 * SIZE)).toThrow(new RegExp(`^${name}: .* at most a million characters`));
  });
});
