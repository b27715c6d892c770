import { isObject } from '../internal/values/isObject';
import { sameValueZero } from '../internal/values/sameValueZero';
import { fastIsEqual, startWalk } from './fast/isEqual';
import { allPairUp } from './internal/allPairUp';
import { anatomyOf, haveSameOutline, memberAt, type Members } from './internal/anatomyOf';
import { rootOf } from './internal/rootOf';

/**
 * Tells whether two values hold the same data, at any depth.
 *
 * Primitives compare as in a `Set`, so `NaN` equals `NaN` and `0` equals `-0`. Objects must be of the same kind,
 * from whichever realm:
 *
 * - Arrays, binary data and ordered containers compare item by item.
 * - Plain objects compare by their own enumerable properties, symbols included, in any order. So do instances of
 *   one class, whose `#private` fields cannot be seen: compare those with {@link isEqualWith}.
 * - Maps, Sets and unordered containers compare in any order, and their keys deeply.
 * - Dates, Temporal values, RegExps, URLs, Headers, FormData and boxed primitives compare by value. Errors compare by
 *   `name`, `message`, `cause`, `errors` and their own enumerable properties, but not by `stack`.
 * - What cannot be looked into, such as a function, a Promise or a WeakMap, equals only itself.
 *
 * Cycles are fine, and it does not matter which references are shared. To learn where two values differ, use
 * {@link diffDeep}. O(n log n) at worst in the number of distinct objects and their parts, also for Sets of objects.
 *
 * @param a - One value.
 * @param b - The other value.
 * @returns Whether they are equal.
 * @keywords deep equal, same contents, structural equality, compare objects, isDeepEqual, equals, DeepEqual
 * @example
 * isEqual({ sown: new Date(0), rows: [1, NaN] }, { rows: [1, NaN], sown: new Date(0) }); // => true
 * isEqual(new Set([{ id: 1 }, { id: 2 }]), new Set([{ id: 2 }, { id: 1 }])); // => true
 * isEqual({ note: undefined }, {}); // => false
 */
export function isEqual(a: unknown, b: unknown): boolean {
  // The pairs that are still to be compared, each as two items.
  const pending = [a, b];
  const unpaired: [unknown[], unknown[]][] = [];
  const walk = startWalk(pending);
  let links: Map<object, object> | undefined;

  while (pending.length > 0) {
    const right = pending.pop();
    const left = pending.pop();
    if (sameValueZero(left, right)) continue;
    if (!isObject(left) || !isObject(right)) return false;
    const verdict = fastIsEqual(left, right, walk);
    if (verdict === false) return false;
    if (verdict === true) continue;

    // A pair counts as equal from the time that it is first met, so that cycles end.
    links ??= new Map();
    const leftRoot = rootOf(left, links);
    const rightRoot = rootOf(right, links);
    if (leftRoot === rightRoot) continue;
    links.set(leftRoot, rightRoot);
    if (!partsMayEqual(left, right, pending, unpaired)) return false;
  }
  return allPairUp(unpaired);
}

/** Compares one level. Objects in it go to `pending`, or to `unpaired` if it is not known which go together. */
function partsMayEqual(
  a: object,
  b: object,
  pending: unknown[],
  unpaired: [unknown[], unknown[]][],
): boolean {
  const left = anatomyOf(a);
  const right = anatomyOf(b);
  if (!haveSameOutline(left, right)) return false;

  for (let index = 0; index < left.items.length; index++) {
    if (!mayEqual(left.items[index], right.items[index], pending)) return false;
  }
  for (const key of left.keys) {
    if (!Object.prototype.propertyIsEnumerable.call(b, key)) return false;
    if (!mayEqual(a[key as never], b[key as never], pending)) return false;
  }
  if (!left.members || !right.members) return true;

  let hasObjectKeys = false;
  for (const [key, value] of left.members.entries()) {
    if (isObject(key)) hasObjectKeys = true;
    else if (!right.members.has(key) || !mayEqual(value, memberAt(right.members, key), pending)) return false;
  }
  if (!hasObjectKeys) return true;

  const lefts = unsharedEntries(left.members, right.members);
  const rights = unsharedEntries(right.members, left.members);
  if (lefts.length > 1) unpaired.push([lefts, rights]);
  else pending.push(lefts[0], rights[0]);
  return lefts.length === rights.length;
}

function mayEqual(a: unknown, b: unknown, pending: unknown[]): boolean {
  if (!isObject(a) || !isObject(b)) return sameValueZero(a, b);
  pending.push(a, b);
  return true;
}

/** The entries with an object for a key, but for those that the other side holds too. */
function unsharedEntries(members: Members, others: Members): unknown[] {
  return [...members.entries()].filter(
    ([key, value]) => isObject(key) && !(others.has(key) && memberAt(others, key) === value),
  );
}
