import { property } from '../../src/function/property';
import { setInPlace } from '../../src/in-place/setInPlace';
import { unsetInPlace } from '../../src/in-place/unsetInPlace';
import { flattenObject } from '../../src/object/flattenObject';
import { get } from '../../src/object/get';
import { has } from '../../src/object/has';
import { removeIn } from '../../src/object/removeIn';
import { setIn } from '../../src/object/setIn';
import { unflattenObject } from '../../src/object/unflattenObject';
import { withDefaults } from '../../src/object/withDefaults';
import { LEVELS, nest } from '../support/deep';

describe('get', () => {
  it('follows a path of 100,000 keys, and any number of different paths', () => {
    expect(
      get(
        nest((inner) => [inner], 1),
        '[0]'.repeat(LEVELS),
      ),
    ).toBe(1);
    const numbers = Array.from({ length: 1200 }, (_, index) => index);
    expect(numbers.map((index) => get(numbers, `[${index}]`))).toEqual(numbers);
  });
});

describe('setIn', () => {
  it('takes a path of no keys, or of 100,000', () => {
    expect(setIn({}, [], 1)).toBe(1);
    expect(nest((outer) => outer.a, setIn({}, Array(LEVELS).fill('a'), 1))).toBe(1);
  });
});

describe('flattenObject', () => {
  it('opens 100,000 levels', () => {
    expect(
      Object.entries(
        flattenObject(
          nest((a) => ({ a }), 1),
          '',
        ),
      ),
    ).toEqual([['a'.repeat(LEVELS), 1]]);
  });
});

describe.each([[['__proto__']], [['constructor', 'prototype']]])('100,000 levels of %p', (names) => {
  const keys = [...Array.from({ length: LEVELS }, (_, depth) => names[depth % names.length]), 'polluted'];
  const path = keys.join('.');
  afterEach(() => expect('polluted' in {} || 'polluted' in Object).toBe(false));

  it.each([
    ['setIn', () => setIn({}, path, 1)],
    ['setInPlace', () => setInPlace({}, path, 1)],
    ['unflattenObject', () => unflattenObject({ [path]: 1 })],
    ['withDefaults', () => withDefaults({}, setIn({}, keys, 1))],
  ])('are own keys in the result of %s, and can be removed', (_, build) => {
    const root = build();
    expect([get(root, keys), property(path)(root), has(removeIn(root, path), keys)]).toEqual([1, 1, false]);
    expect(has(unsetInPlace(root, path), keys)).toBe(false);
  });
});
