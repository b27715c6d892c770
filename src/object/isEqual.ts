import { ownKeys } from '../internal/objects/ownKeys';
import { sameValueZero } from '../internal/values/sameValueZero';
import { isObjectLike, isPlain } from '../internal/values/shapes';
import { anatomyOf, haveSameOutline, memberAt, type Members } from './internal/anatomyOf';
import { equalityWithin } from './internal/equalityWithin';

/** Deeper pairs wait in a list, so the call stack stays short. */
const MAX_DEPTH = 64;

/** One pair is remembered for this many parts. That ends cycles and bounds the work on shared parts, at little cost. */
const PARTS_PER_LINK = 256;

type Properties = Record<PropertyKey, unknown>;

/** The state of one comparison. What it puts off counts as equal in the meantime. */
interface Walk {
  /** Pairs that were too deep to compare at once. */
  postponed: [object, object][];
  /** Entries with objects for keys, of which it is not known which go together. */
  unpaired: [Set<unknown>, Set<unknown>][];
  /** Leads from an object to one that it is taken to equal. */
  links: Map<object, object> | undefined;
  partsSinceLink: number;
}

/**
 * Tells whether two values hold the same data, at any depth.
 *
 * Primitives compare as in a `Set`, so `NaN` equals `NaN` and `0` equals `-0`. Objects must be of the same kind,
 * from whichever realm:
 *
 * - Arrays, binary data and ordered containers compare item by item. An array's class and its other properties do not
 *   count.
 * - Plain objects compare by their own enumerable properties, symbols included, in any order. So do instances of
 *   one class, whose `#private` fields cannot be seen: compare those with {@link isEqualWith}.
 * - Maps, Sets and unordered containers compare in any order, and their keys deeply. An observable or a draft of a Map
 *   or a Set compares as one.
 * - Dates, Temporal values, RegExps, URLs, Headers, FormData and boxed primitives compare by value. Errors compare by
 *   `name`, `message`, `cause`, the errors that they hold and their own enumerable properties, but not by `stack`.
 * - What cannot be looked into, such as a function, a Promise, a Blob or a DOM node, equals only itself.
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
  const walk: Walk = { postponed: [], unpaired: [], links: undefined, partsSinceLink: 0 };
  if (!same(a, b, walk, 0)) return false;
  while (walk.postponed.length > 0) {
    const [left, right] = walk.postponed.pop()!;
    if (!same(left, right, walk, 0)) return false;
  }
  if (walk.unpaired.length === 0) return true;

  // Trying these against each other would be quadratic, so they are sorted into classes of equals, all in one go.
  const equal = equalityWithin(walk.unpaired);
  return walk.unpaired.every(([lefts, rights]) => equal(lefts, rights));
}

function same(a: unknown, b: unknown, walk: Walk, depth: number): boolean {
  if (a === b || !isObjectLike(a) || !isObjectLike(b)) return sameValueZero(a, b);
  if (depth > MAX_DEPTH) {
    walk.postponed.push([a, b]);
    return true;
  }
  if (Array.isArray(a)) return Array.isArray(b) && sameItems(a, b, walk, depth + 1);
  if (isPlain(a) && isPlain(b)) return sameProperties(a, b, walk, depth + 1);
  if (a instanceof Date && b instanceof Date) return sameValueZero(a.valueOf(), b.valueOf());
  return sameAnatomy(a, b, walk, depth + 1);
}

function sameItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>, walk: Walk, depth: number): boolean {
  if (a.length !== b.length) return false;
  if (wasMet(a, b, walk, a.length)) return true;
  for (let index = 0; index < a.length; index++) {
    if (a[index] !== b[index] && !same(a[index], b[index], walk, depth)) return false;
  }
  return true;
}

function sameProperties(a: Properties, b: Properties, walk: Walk, depth: number): boolean {
  const keys = Object.keys(b);
  if (wasMet(a, b, walk, keys.length)) return true;
  let count = 0;
  for (const key in a) {
    if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
    if (key !== keys[count++] && !Object.prototype.propertyIsEnumerable.call(b, key)) return false;
    const left = a[key];
    const right = b[key];
    if (left !== right && !same(left, right, walk, depth)) return false;
  }
  if (count !== keys.length) return false;

  // Asking for symbols costs more than all the above, so it comes last.
  if (Object.getOwnPropertySymbols(a).length + Object.getOwnPropertySymbols(b).length === 0) return true;
  const symbols = ownKeys(a).slice(count);
  if (ownKeys(b).length !== count + symbols.length) return false;
  countParts(a, b, walk, symbols.length);
  return sameAtKeys(a, b, symbols, walk, depth);
}

/** Compares objects of every other kind. Taking one apart is costly, so each such pair is remembered. */
function sameAnatomy(a: object, b: object, walk: Walk, depth: number): boolean {
  if (wasMet(a, b, walk, PARTS_PER_LINK)) return true;
  const left = anatomyOf(a);
  const right = anatomyOf(b);
  if (!haveSameOutline(left, right)) return false;
  for (let index = 0; index < left.items.length; index++) {
    if (!same(left.items[index], right.items[index], walk, depth)) return false;
  }
  if (!sameAtKeys(a, b, left.keys, walk, depth)) return false;
  return !left.members || sameMembers(left.members, right.members!, walk, depth);
}

function sameAtKeys(a: object, b: object, keys: PropertyKey[], walk: Walk, depth: number): boolean {
  return keys.every(
    (key) =>
      Object.prototype.propertyIsEnumerable.call(b, key) &&
      same(a[key as never], b[key as never], walk, depth),
  );
}

function sameMembers(a: Members, b: Members, walk: Walk, depth: number): boolean {
  let hasObjectKeys = false;
  for (const [key, value] of a.entries()) {
    if (isObjectLike(key)) hasObjectKeys = true;
    else if (!b.has(key) || !same(value, memberAt(b, key), walk, depth)) return false;
  }
  if (!hasObjectKeys) return true;

  const lefts = unsharedEntries(a, b);
  const rights = unsharedEntries(b, a);
  if (lefts.length !== rights.length) return false;
  if (lefts.length <= 1) return same(lefts[0], rights[0], walk, depth);
  walk.unpaired.push([new Set(lefts), new Set(rights)]);
  return true;
}

/** The entries with an object for a key, but for those that the other side holds too. */
function unsharedEntries(members: Members, others: Members): unknown[] {
  return [...members.entries()].filter(
    ([key, value]) => isObjectLike(key) && !(others.has(key) && memberAt(others, key) === value),
  );
}

/** Whether a pair is already taken to be equal. If not, its parts are counted, and it may be from now on. */
function wasMet(a: object, b: object, walk: Walk, parts: number): boolean {
  if (walk.links && rootOf(a, walk.links) === rootOf(b, walk.links)) return true;
  countParts(a, b, walk, parts + 1);
  return false;
}

function countParts(a: object, b: object, walk: Walk, parts: number): void {
  walk.partsSinceLink += parts;
  if (walk.partsSinceLink < PARTS_PER_LINK) return;
  walk.partsSinceLink = 0;
  walk.links ??= new Map();
  const left = rootOf(a, walk.links);
  const right = rootOf(b, walk.links);
  if (left !== right) walk.links.set(left, right);
}

/** The object that stands for all those taken to equal this one (union-find, with path splitting). */
function rootOf(value: object, links: Map<object, object>): object {
  let root = value;
  for (let next = links.get(root); next; next = links.get(root)) {
    links.set(root, links.get(next) ?? next);
    root = next;
  }
  return root;
}
