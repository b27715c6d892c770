import { isObject } from '../../internal/values/isObject';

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

/** A shallow copy of an array, with a task for each object in it. */
export function copyArray(array: readonly unknown[], tasks: CopyTasks): unknown[] {
  const copy = [...array];
  for (let index = 0; index < array.length; index++) if (isObject(array[index])) tasks.push(copy, index);
  return copy;
}

/** Adds a task for each object among the named properties of a shallow copy. */
export function queueProperties(copy: object, tasks: CopyTasks, keys: PropertyKey[]): object {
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
  const originals = [...(collection as Iterable<unknown[]>)];
  // The call goes beneath the tasks for the items, so that it comes after them.
  const at = tasks.push(fill, undefined) - 1;
  tasks[at] = isMap ? originals.map((entry) => copyArray(entry, tasks)) : copyArray(originals, tasks);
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
  const copy: Record<PropertyKey, unknown> = { ...object };
  if (!(object instanceof Object) && !Object.getPrototypeOf(object)) Object.setPrototypeOf(copy, null);
  for (const key in copy) if (isObject(copy[key]) && Object.hasOwn(copy, key)) tasks.push(copy, key);
  return queueProperties(copy, tasks, Object.getOwnPropertySymbols(copy));
}
