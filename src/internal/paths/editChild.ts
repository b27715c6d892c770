import { rangeError, typeError } from '../errors/errors';
import { isNativeMap } from './isNativeMap';
import { positionOf } from './positionOf';

/** Changes an array, a Map or another object, so that it has `child` under `key`. */
export function writeChild(caller: string, parent: object, key: unknown, child: unknown): void {
  if (isNativeMap(parent)) {
    parent.set(key, child);
    return;
  }
  const name = Array.isArray(parent) ? indexIn(caller, parent, key) : (key as PropertyKey);
  // Assigning to an inherited name would run its setter, such as that of `__proto__`. No array inherits an index.
  const isWritten =
    !Array.isArray(parent) && name in parent && !Object.hasOwn(parent, name)
      ? Reflect.defineProperty(parent, name, {
          value: child,
          writable: true,
          enumerable: true,
          configurable: true,
        })
      : Reflect.set(parent, name, child);
  if (!isWritten) throw typeError(caller, 'the key must be writable', key);
}

/** Changes an array, a Map or another object, so that it lacks `key`. The later items of an array move up. */
export function removeChild(caller: string, parent: object, key: unknown): void {
  if (isNativeMap(parent)) {
    parent.delete(key);
  } else if (Array.isArray(parent) && !Object.isSealed(parent)) {
    parent.splice(indexIn(caller, parent, key), 1);
  } else if (Array.isArray(parent) || !Reflect.deleteProperty(parent, key as PropertyKey)) {
    throw typeError(caller, 'the key must be removable', key);
  }
}

/** The position that a key names in an array: that of an item, or the one after the last. */
function indexIn(caller: string, array: unknown[], key: unknown): number {
  const index = positionOf(key, array.length);
  if (index < 0 || index > array.length) {
    throw rangeError(
      caller,
      `an index must be within a list of length ${array.length}, or just after it`,
      key,
    );
  }
  return index;
}
