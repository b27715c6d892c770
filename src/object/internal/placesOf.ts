// Finds where the paths of `pickPaths` and `omitPaths` lead, and refuses those that cannot be followed.
import { assertIterable } from '../../internal/checks/assertIterable';
import { typeError } from '../../internal/errors/typeError';
import { hasOwn } from '../../internal/objects/hasOwn';
import { keysBelowRoot } from '../../internal/paths/pathKeys';
import type { Path } from '../../internal/paths/pathTypes';
import { positionOf } from '../../internal/paths/positionOf';
import { isPlain } from '../../internal/values/isPlain';
import { ownKeys } from './ownKeys';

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

  const places: Place[] = [];
  const addPlace = (value: unknown): Place => {
    const place = { value, children: new Map(), isEnd: false, hasWildcard: false };
    places.push(place);
    return place;
  };
  const start = addPlace(root);

  for (const path of paths) {
    const steps = keysBelowRoot(caller, path);
    let reached = [start];
    for (const [depth, step] of steps.entries()) {
      reached = reached.flatMap((place) => {
        const { value, children } = place;
        place.hasWildcard ||= step === '*';
        return keysNamed(caller, value, step, depth === steps.length - 1).map((key) => {
          if (!children.has(key)) children.set(key, addPlace((value as object)[key as never]));
          return children.get(key)!;
        });
      });
    }
    for (const place of reached) place.isEnd = true;
  }
  return places.reverse();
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
