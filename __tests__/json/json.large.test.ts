import { parseJson } from '../../src/json/parseJson';
import { stringifyJson } from '../../src/json/stringifyJson';
import { LEVELS, nest } from '../support/deep';

describe('parseJson', () => {
  it('stops at the first level too many', () => {
    expect(() => parseJson('['.repeat(1_000_000))).toThrow(
      expect.objectContaining({ name: 'SyntaxError', column: 10_001 }),
    );
  });

  it('reads 100,000 levels when allowed to', () => {
    const value = parseJson(`${'{"a":['.repeat(LEVELS / 2)}1${']}'.repeat(LEVELS / 2)}`, {
      maxDepth: Infinity,
    });
    expect(nest((outer) => outer.get('a')[0], value, LEVELS / 2)).toBe(1);
  });
});

describe('stringifyJson', () => {
  it('writes 100,000 levels', () => {
    const value = nest((inner) => new Map([['k', new Set([[{ o: inner }]])]]), 1, LEVELS / 4);
    expect(stringifyJson(value) === `${'{"k":[[{"o":'.repeat(LEVELS / 4)}1${'}]]}'.repeat(LEVELS / 4)}`).toBe(
      true,
    );
  });
});
