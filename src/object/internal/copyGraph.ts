import { isObject } from '../../internal/isObject';
import { ownKeys } from './ownKeys';

/**
 * What is left to do, in pairs and last first. A holder and a key name a place in a copy that still holds an
 * original. A function and a list of items is a call to make once everything above it is done.
 */
export type CopyTasks = unknown[];

/**
 * Copies all that can be reached from a value, depth first and without recursion. Each object is copied once, so
 * cycles and shared references keep their shape. `copyOne` makes a shallow copy, and adds tasks for its parts.
 */
export function copyGraph(root: unknown, copyOne: (value: object, tasks: CopyTasks) => object): unknown {
  if (!isObject(root)) return root;
  const tasks: CopyTasks = [];
  const result = copyOne(root, tasks);
  if (tasks.length === 0) return result;
  const copies = new Map<object, object>().set(root, result);

  while (tasks.length > 0) {
    const key = tasks.pop() as PropertyKey;
    const holder = tasks.pop() as Record<PropertyKey, object> | ((items: unknown) => void);
    if (typeof holder === 'function') {
      holder(key);
    } else {
      const value = holder[key];
      let copy = copies.get(value);
      if (!copy) copies.set(value, (copy = copyOne(value, tasks)));
      // The holder has this key as its own, so even `__proto__` is safe to assign.
      holder[key] = copy;
    }
  }
  return result;
}

/** Adds a task for each object in a new array. */
export function queueItems(items: unknown[], tasks: CopyTasks): unknown[] {
  for (let index = 0; index < items.length; index++) if (isObject(items[index])) tasks.push(items, index);
  return items;
}

/** Adds a task for each object among the properties of a shallow copy. */
export function queueProperties(copy: object, tasks: CopyTasks, keys = ownKeys(copy)): object {
  for (const key of keys) if (isObject(copy[key as never])) tasks.push(copy, key);
  return copy;
}

/** Has the items or entries of a collection copied, and then handed to `fill`. */
export function queueContents(
  collection: object,
  isMap: boolean,
  tasks: CopyTasks,
  fill: (items: unknown[]) => void,
): void {
  const items = Array.from(collection as Iterable<unknown[]>, (item) => (isMap ? [item[0], item[1]] : item));
  tasks.push(fill, items);
  if (isMap) for (const entry of items) queueItems(entry, tasks);
  else queueItems(items, tasks);
}

/** A native Map or Set that will hold copies of a collection's contents. */
export function copyKeyed(collection: object, isMap: boolean, tasks: CopyTasks): object {
  const copy = isMap ? new Map() : new Set();
  // Bound now, since the copy may later be given the prototype of a subclass that overrides the method.
  const put: (...parts: unknown[]) => void = copy instanceof Map ? copy.set.bind(copy) : copy.add.bind(copy);
  queueContents(collection, isMap, tasks, (items) => {
    for (const item of items) {
      if (isMap) put(...(item as unknown[]));
      else put(item);
    }
  });
  return copy;
}

/** A shallow copy of a plain object, with tasks for its parts. One that has no prototype gets none. */
export function copyPlain(object: object, tasks: CopyTasks): object {
  const copy = { ...object };
  return queueProperties(Object.getPrototypeOf(object) ? copy : Object.setPrototypeOf(copy, null), tasks);
}
