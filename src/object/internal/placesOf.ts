// Finds where the paths of `pickPaths` and `omitPaths` lead, and refuses those that cannot be followed.
import { assertIterable } from '../../internal/checks/collections';
import { typeError } from '../../internal/errors/errors';
import { hasOwn, ownKeys } from '../../internal/objects/ownKeys';
import { keysBelowRoot } from '../../internal/paths/pathKeys';
import type { Path } from '../../internal/paths/pathTypes';
import { positionOf } from '../../internal/paths/positionOf';
import { isPlain } from '../../internal/values/shapes';

/** A value that a path reaches. */
export interface Place {
  readonly value: unknown;
  /** The places one step further, by index in an array and by name in an object. */
  readonly children: Map<PropertyKey, Place>;
  /** Whether a path ends here. */
  isEnd: boolean;
  /** Whether a `*` goes over the value's parts. */
  hasWildcard: boolean;
}

/** Every place that the paths reach, each after its children, and so the root last. */
export function placesOf(caller: string, root: unknown, paths: Iterable<Path>): Place[] {
  if (!Array.isArray(root) && !isPlain(root))
    throw typeError(caller, 'object must be a plain object or an array', root);
  if (typeof paths === 'string') throw typeError(caller, 'paths must be a list', paths, 'pass [path]');
  assertIterable(caller, paths, 'paths');

  const start = newPlace(root);
  const places = [start];
  for (const path of paths) {
    const steps = keysBelowRoot(caller, path);
    let reached = [start];
    for (let depth = 0; depth < steps.length; depth++) {
      const next: Place[] = [];
      for (const place of reached) {
        place.hasWildcard ||= steps[depth] === '*';
        for (const key of keysNamed(caller, place.value, steps[depth], depth === steps.length - 1)) {
          next.push(placeBelow(place, key, places));
        }
      }
      reached = next;
    }
    for (const place of reached) place.isEnd = true;
  }
  return places.reverse();
}

function newPlace(value: unknown): Place {
  return { value, children: new Map(), isEnd: false, hasWildcard: false };
}

/** The place under a key. One that no path has reached before is added to `places`. */
function placeBelow(parent: Place, key: PropertyKey, places: Place[]): Place {
  const known = parent.children.get(key);
  if (known) return known;
  const place = newPlace((parent.value as object)[key as never]);
  parent.children.set(key, place);
  places.push(place);
  return place;
}

/** The keys of a value that one step names. A primitive has none. */
function keysNamed(caller: string, value: unknown, step: unknown, isLast: boolean): PropertyKey[] {
  if (Array.isArray(value)) return indexesNamed(caller, value, step, isLast);
  if (isPlain(value)) {
    if (step === '*') return ownKeys(value);
    const key = typeof step === 'symbol' ? step : String(step);
    return hasOwn(value, key) ? [key] : [];
  }
  if (Object(value) !== value) return [];
  throw typeError(caller, 'a path must go through plain objects and arrays', value, 'convert it first');
}

function indexesNamed(caller: string, array: readonly unknown[], step: unknown, isLast: boolean): number[] {
  const index = positionOf(step, array.length);
  if (step !== '*' && index < 0 && !Number.isInteger(step)) {
    throw typeError(caller, 'a step into an array must be an index or *', step, 'put * before it');
  }
  if (isLast) {
    throw typeError(
      caller,
      'a path must not end at an item of an array',
      step,
      'name the array, or a key of the item',
    );
  }
  if (step === '*') return [...array.keys()];
  return index >= 0 && index < array.length ? [index] : [];
}
