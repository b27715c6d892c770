// The deep functions on great depths and sizes.
import { mergeInPlace } from '../../src/in-place/mergeInPlace';
import { applyDiff } from '../../src/object/applyDiff';
import { cloneDeep } from '../../src/object/cloneDeep';
import { cloneDeepWith } from '../../src/object/cloneDeepWith';
import { diffDeep } from '../../src/object/diffDeep';
import { isEqual } from '../../src/object/isEqual';
import { isEqualWith } from '../../src/object/isEqualWith';
import { isMatch } from '../../src/object/isMatch';
import { mapKeysDeep } from '../../src/object/mapKeysDeep';
import { mergeAll } from '../../src/object/mergeAll';
import { mergeDeep } from '../../src/object/mergeDeep';
import { toNative } from '../../src/object/toNative';
import { Crate, LEVELS, nest, NESTINGS } from '../support/deep';

const asUsual = () => undefined;

describe('isEqual', () => {
  it.each(NESTINGS)('goes through 100,000 levels of %s', (_, wrap) => {
    const deep = nest(wrap, 1);
    expect(isEqual(deep, nest(wrap, 1))).toBe(true);
    expect(isEqual(deep, nest(wrap, 2))).toBe(false);
  });

  it('goes through 100,000 levels of Sets whose members must be paired', () => {
    const deep = (leaf) => nest((inner) => new Set([inner, 0]), leaf);
    expect(isEqual(deep(1), deep(2))).toBe(false);
  });

  it('pairs the members of large Sets without trying each against each', () => {
    const rows = () => Array.from({ length: 30_000 }, (_, id) => ({ deep: { id } }));
    expect(isEqual(new Set(rows()), new Set(rows().reverse()))).toBe(true);
  });
});

describe('cloneDeep', () => {
  it.each(NESTINGS)('copies 100,000 levels of %s', (_, wrap, unwrap) => {
    const leaf = { end: true };
    const copied = nest(unwrap, cloneDeep(nest(wrap, leaf)), LEVELS);
    expect(copied).toEqual(leaf);
    expect(copied).not.toBe(leaf);
  });
});

describe('diffDeep', () => {
  it.each([NESTINGS[1], NESTINGS[4]])('goes through 100,000 levels of %s', (name, wrap) => {
    const paths = diffDeep(nest(wrap, 1), nest(wrap, 2)).map(({ path }) => path.length);
    expect(paths).toEqual([name === 'Sets' ? 0 : LEVELS]);
  });
});

describe('mergeDeep', () => {
  it.each(NESTINGS.slice(0, 3))('merges 100,000 levels of %s', (_, wrap, unwrap) => {
    const merged = mergeDeep(nest(wrap, { a: 1 }), nest(wrap, { b: 2 }), { arrays: 'index' });
    expect(nest(unwrap, merged)).toEqual({ a: 1, b: 2 });
  });
});

describe('toNative', () => {
  it.each(NESTINGS)('reaches a container under 100,000 levels of %s', (_, wrap, unwrap) => {
    expect(nest(unwrap, toNative(nest(wrap, new Crate('list', [1]))))).toStrictEqual([1]);
  });
});

describe.each(NESTINGS)('100,000 levels of %s', (_, wrap, unwrap) => {
  it('cloneDeepWith reaches the leaf', () => {
    expect(
      nest(
        unwrap,
        cloneDeepWith(nest(wrap, Object(1)), (part) => (part instanceof Number ? 2 : undefined)),
      ),
    ).toBe(2);
  });

  it('isEqualWith reaches the leaf', () => {
    const deep = nest(wrap, 1);
    expect([isEqualWith(deep, nest(wrap, 1), asUsual), isEqualWith(deep, nest(wrap, 2), asUsual)]).toEqual([
      true,
      false,
    ]);
  });
});

describe.each(NESTINGS.slice(0, 2))('100,000 levels of %s', (_, wrap, unwrap) => {
  it('isMatch reaches the leaf', () => {
    const deep = nest(wrap, { a: 1, b: 2 });
    expect([isMatch(deep, nest(wrap, { a: 1 })), isMatch(deep, nest(wrap, { a: 2 }))]).toEqual([true, false]);
  });

  it('mapKeysDeep reaches the leaf', () => {
    expect(
      nest(
        unwrap,
        mapKeysDeep(nest(wrap, { KG: 1 }), (_, key) => key.toLowerCase()),
      ),
    ).toEqual({ kg: 1 });
  });
});

describe.each(NESTINGS.slice(0, 3))('100,000 levels of %s', (name, wrap, unwrap) => {
  const layers = () => [{ a: 1 }, { b: 2 }, { c: 3 }].map((leaf) => nest(wrap, leaf));

  it('mergeAll reaches the leaf', () => {
    expect(nest(unwrap, mergeAll(layers(), { arrays: 'index' }))).toEqual({ a: 1, b: 2, c: 3 });
  });

  it('mergeInPlace reaches the leaf', () => {
    expect(nest(unwrap, mergeInPlace(...layers()))).toEqual(
      name === 'arrays' ? { c: 3 } : { a: 1, b: 2, c: 3 },
    );
  });

  it('applyDiff reaches the leaf', () => {
    const before = nest(wrap, 1);
    expect(nest(unwrap, applyDiff(before, diffDeep(before, nest(wrap, 2))))).toBe(2);
  });
});

describe('200,000 items', () => {
  const ids = Array.from({ length: 200_000 }, (_, id) => id);

  it('applyDiff removes them from an array', () => {
    expect(applyDiff(ids, diffDeep(ids, [0]))).toEqual([0]);
  });

  it('mergeAll takes them as sources', () => {
    expect(Object.keys(mergeAll(ids.map((id) => ({ rows: { [`r${id}`]: id } }))).rows)).toHaveLength(
      ids.length,
    );
  });

  it('mergeAll takes them as sources that have shared parts and Maps', () => {
    const none = [];
    const merged = mergeAll(ids.map((id) => ({ rows: new Map([[id, { seen: none, kept: none }]]) })));
    expect(merged.rows.size).toBe(ids.length);
  });

  it('isMatch and isEqualWith pair them off', () => {
    expect(isMatch(ids, [...ids])).toBe(true);
    expect(isEqualWith(new Set(ids), new Set(ids.toReversed()), asUsual)).toBe(true);
  });
});
