import { assertFunction } from '../internal/checks/kinds';
import { collectionKind } from '../internal/values/collectionKind';
import { sameValueZero } from '../internal/values/sameValueZero';
import { isObjectLike } from '../internal/values/shapes';
import { anatomyOf, haveSameOutline, memberAt, type Members } from './internal/anatomyOf';
import { decide, type Inquiry } from './internal/decide';
import { pairOff } from './internal/pairOff';

/**
 * Tells whether two values hold the same data, as {@link isEqual} does, but asks you first about each pair of parts.
 *
 * This is the way to compare a class with `#private` fields, to allow for rounding, or to ignore a timestamp.
 * `customize` sees the roots first. It is not asked about the parts of two objects that differ in kind or size, nor about
 * a key that one side lacks: those are unequal. Cycles are fine.
 *
 * O(n), except for the members of Sets and the keys of Maps that are not the same on both sides. Those are tried against
 * each other, which is quadratic, and at worst cubic if `customize` lets many of them match many.
 *
 * @param a - One value.
 * @param b - The other value.
 * @param customize - Gets `(a, b, key, parentOfA, parentOfB)`, and gives the verdict, or `undefined` for "as usual". The
 * roots have no key and no parents, and the members of a Set and the keys of a Map have no key.
 * @returns Whether they are equal.
 * @keywords custom deep equal, approximately equal, ignore a field, compare private fields, EqualFunc
 * @example
 * const roughly = (a, b) => (typeof a === 'number' ? Math.abs(a - b) < 1e-9 : undefined);
 * isEqualWith({ kg: [0.1 + 0.2] }, { kg: [0.3] }, roughly); // => true
 * isEqualWith({ id: 1, at: 5 }, { id: 1, at: 9 }, (a, b, key) => key === 'at' || undefined); // => true
 */
export function isEqualWith(
  a: unknown,
  b: unknown,
  customize: (
    a: unknown,
    b: unknown,
    key: unknown,
    parentOfA: object | undefined,
    parentOfB: object | undefined,
  ) => boolean | undefined | void,
): boolean {
  assertFunction('isEqualWith', customize, 'customize');

  function* same(x: unknown, y: unknown, key?: unknown, parentOfX?: object, parentOfY?: object): Inquiry {
    const verdict = customize(x, y, key, parentOfX, parentOfY);
    if (verdict !== undefined) return Boolean(verdict);
    return sameValueZero(x, y) || (isObjectLike(x) && isObjectLike(y) && (yield [x, y]));
  }

  function* sameParts(x: object, y: object): Inquiry {
    const left = anatomyOf(x);
    const right = anatomyOf(y);
    if (!haveSameOutline(left, right)) return false;
    const isMap = collectionKind(x) === 'map';

    function* sameEntry(one: unknown, other: unknown): Inquiry {
      const [key, value] = one as unknown[];
      const [otherKey, otherValue] = other as unknown[];
      return (
        (yield* same(key, otherKey, undefined, x, y)) &&
        (!isMap || (yield* same(value, otherValue, key, x, y)))
      );
    }

    for (let index = 0; index < left.items.length; index++) {
      const one = left.items[index];
      const other = right.items[index];
      if (!(yield* isMap ? sameEntry(one, other) : same(one, other, index, x, y))) return false;
    }
    for (const key of left.keys) {
      if (!Object.prototype.propertyIsEnumerable.call(y, key)) return false;
      if (!(yield* same(x[key as never], y[key as never], key, x, y))) return false;
    }
    if (!left.members || !right.members) return true;

    const shared = [...left.members.keys()].filter((key) => right.members!.has(key));
    const lefts = entriesFrom(shared, left.members);
    const rights = entriesFrom(shared, right.members);
    return yield* pairOff(lefts.length, rights.length, (item, place) =>
      sameEntry(lefts[item], rights[place]),
    );
  }

  return decide(same(a, b), sameParts);
}

/** The entries, with the given keys first. Where both sides have a key, it is then tried against itself first. */
function entriesFrom(firstKeys: unknown[], members: Members): unknown[] {
  return [...new Set([...firstKeys, ...members.keys()])].map((key) => [key, memberAt(members, key)]);
}
