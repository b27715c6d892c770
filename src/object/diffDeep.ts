import { kindOf } from '../internal/values/kindOf';
import { sameValueZero } from '../internal/values/sameValueZero';
import { isObjectLike } from '../internal/values/shapes';
import { branchesOf } from './internal/branchesOf';
import { equalityWithin } from './internal/equalityWithin';
import { pathTo, walkTree, type Place } from './internal/walkTree';

/** One place at which two values differ. */
export interface DeepDifference {
  type: 'add' | 'remove' | 'change';
  /** The keys that lead there from the top. Positions in arrays are numbers. */
  path: unknown[];
  /** `undefined` for an `'add'`. */
  before: unknown;
  /** `undefined` for a `'remove'`. */
  after: unknown;
}

/** A place in both values. `value` is what was there before. */
interface Comparison extends Place {
  type: DeepDifference['type'];
  after: unknown;
}

/**
 * Lists the places at which two values differ.
 *
 * It looks into plain objects and Maps by key, and into arrays by position, so an item put in at the front changes
 * every later one. Any other value (a Set, a Date, a container, an instance of a class, a Map with objects for keys)
 * is compared whole, as {@link isEqual} does it. A part that is the same object on both sides is skipped.
 * {@link applyDiff} replays the result.
 *
 * A cycle in the parts that it looks into throws a `TypeError` that names it. O(n log n) at worst, plus the length of
 * the paths, where an object counts once for each path that leads to it.
 *
 * @param before - The old value.
 * @param after - The new value.
 * @returns The differences in the order of `before`, with an object's added keys after its others. The values in them
 * are not copies.
 * @keywords compare objects, what changed, object diff, changeset, audit changes
 * @example
 * diffDeep({ rows: 4, tags: ['dry'] }, { rows: 5, tags: [], crop: 'oat' });
 * // => [
 * //   { type: 'change', path: ['rows'], before: 4, after: 5 },
 * //   { type: 'remove', path: ['tags', 0], before: 'dry', after: undefined },
 * //   { type: 'add', path: ['crop'], before: undefined, after: 'oat' },
 * // ]
 */
export function diffDeep(before: unknown, after: unknown): DeepDifference[] {
  const suspects: Comparison[] = [];
  const pairs: unknown[] = [];

  walkTree<Comparison>('diffDeep', { type: 'change', value: before, after }, (parent) => {
    const { type, value, after } = parent;
    if (type === 'change' && sameValueZero(value, after)) return [];
    const old = branchesOf(value);
    const now = branchesOf(after);
    if (!old || !now || kindOf(value) !== kindOf(after)) {
      suspects.push(parent);
      if (isObjectLike(value) && isObjectLike(after)) pairs.push(value, after);
      return [];
    }
    return [...new Set([...old.keys(), ...now.keys()])].map((key) => ({
      type: old.has(key) ? (now.has(key) ? 'change' : 'remove') : 'add',
      value: old.get(key),
      key,
      parent,
      after: now.get(key),
    }));
  });

  // Objects that are compared whole may refer to each other, so they are all compared in one go.
  const equal = equalityWithin(pairs);
  return suspects
    .filter(({ value, after }) => !(isObjectLike(value) && isObjectLike(after) && equal(value, after)))
    .map((place) => ({ type: place.type, path: pathTo(place), before: place.value, after: place.after }));
}
