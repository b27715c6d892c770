import { assertIterable } from '../internal/checks/collections';
import { rangeError, typeError } from '../internal/errors/errors';
import { childOf, putChild, shallowCopyOf, type Branch } from '../internal/values/branches';
import { mergeKind } from '../internal/values/mergeKind';
import { sameValueZero } from '../internal/values/sameValueZero';
import type { DeepDifference } from './diffDeep';
import { allowGaps } from './internal/allowGaps';

/** What {@link applyDiff} reads of a difference. */
export type DeepChange = Pick<DeepDifference, 'type'> & {
  path: readonly unknown[];
  before?: unknown;
  after?: unknown;
};

/**
 * Replays the changes that {@link diffDeep} found, so that `applyDiff(a, diffDeep(a, b))` equals `b`.
 *
 * It copies the plain objects, arrays and Maps along the paths, and shares all else with `before` and with the changes.
 * Paths follow own keys only, and `__proto__` is a key like any other. Removals from one array that follow each other in
 * ascending order name positions as they were before the first, as `diffDeep` writes them.
 *
 * The old values are not checked, so the changes can be filtered, or laid on a value that has moved on. But a path through
 * something that is not there throws, and so does a position outside an array. An `'add'` to an array inserts. O(n) in the
 * paths and the objects on them, plus the items that move when an array changes in the middle.
 *
 * @param before - The value to start from. It is not changed.
 * @param changes - The changes, in order.
 * @returns The changed value. Its type takes it that the changes keep the type of `before`.
 * @keywords patch an object, replay changes, apply a changeset, redo, sync state
 * @example
 * const changes = [{ type: 'change', path: ['rows'], after: 5 }, { type: 'remove', path: ['tags', 0] }];
 * applyDiff({ rows: 4, tags: ['dry'] }, changes); // => { rows: 5, tags: [] }
 * applyDiff(['p', 'q', 'r'], diffDeep(['p', 'q', 'r'], ['p'])); // => ['p']
 */
export function applyDiff<T>(before: T, changes: Iterable<DeepChange>): T {
  assertIterable('applyDiff', changes, 'changes');

  const copies = new Set<unknown>();
  const ownCopyOf = (value: unknown): Branch => {
    if (copies.has(value)) return value as Branch;
    if (!mergeKind(value))
      throw typeError('applyDiff', 'a path must go through plain objects, arrays and Maps', value);
    const copy = shallowCopyOf(value as Branch);
    copies.add(copy);
    return copy;
  };

  let result: unknown = mergeKind(before) ? ownCopyOf(before) : before;
  for (const { type, path, after } of inSafeOrder(changes)) {
    if (path.length === 0) {
      result = type === 'remove' ? undefined : after;
      continue;
    }
    let parent = ownCopyOf(result);
    result = parent;
    for (const key of path.slice(0, -1)) {
      const child = ownCopyOf(childOf(parent, key));
      putChild(parent, key, child);
      parent = child;
    }
    applyChange(parent, type, path.at(-1), after);
  }
  return result as T;
}

/** The changes, checked, with each run of removals from one array turned round so that none shifts the next. */
function inSafeOrder(changes: Iterable<DeepChange>): DeepChange[] {
  const runs: DeepChange[][] = [];
  for (const change of changes) {
    if (!['add', 'remove', 'change'].includes(change?.type) || !Array.isArray(change.path)) {
      throw typeError('applyDiff', 'a change must have a type and a path, as from diffDeep', change);
    }
    const run = runs.at(-1);
    if (run && removesLaterItem(change, run.at(-1)!)) run.push(change);
    else runs.push([change]);
  }
  return runs.flatMap((run) => run.reverse());
}

function removesLaterItem(change: DeepChange, previous: DeepChange): boolean {
  const [index, previousIndex] = [change.path.at(-1), previous.path.at(-1)];
  if (change.type !== 'remove' || previous.type !== 'remove') return false;
  if (typeof index !== 'number' || typeof previousIndex !== 'number' || index <= previousIndex) return false;
  return (
    change.path.length === previous.path.length &&
    change.path.slice(0, -1).every((key, depth) => sameValueZero(key, previous.path[depth]))
  );
}

function applyChange(parent: Branch, type: DeepChange['type'], key: unknown, after: unknown): void {
  if (Array.isArray(parent)) {
    const last = type === 'add' ? parent.length : parent.length - 1;
    if (typeof key !== 'number' || !Number.isInteger(key) || key < 0 || key > last) {
      throw rangeError('applyDiff', `a position must be inside its array of length ${parent.length}`, key);
    }
    if (type === 'add') parent.splice(key, 0, after);
    else if (type === 'remove') parent.splice(key, 1);
    else parent[key] = after;
  } else if (parent instanceof Map) {
    if (type === 'remove') parent.delete(key);
    else parent.set(key, after);
  } else if (type === 'remove') {
    delete parent[key as PropertyKey];
  } else {
    allowGaps(parent, key);
    putChild(parent, key, after);
  }
}
