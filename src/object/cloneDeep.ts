import { containerInfo } from '../internal/containers/container';
import { builtInOf } from './internal/builtInOf';
import { bytesOf } from './internal/bytesOf';
import {
  copyArray,
  copyGraph,
  copyKeyed,
  copyPlain,
  queueContents,
  queueProperties,
  type CopyTasks,
} from './internal/copyGraph';
import { defineOwn } from '../internal/objects/defineOwn';
import { isPlain } from '../internal/values/isPlain';
import { ownKeys } from './internal/ownKeys';

/**
 * Copies a value and everything in it, so that no change to the copy shows in the original.
 *
 * It copies arrays, plain objects, Maps (their keys too), Sets, Dates, RegExps, Errors, URLs, binary data and
 * containers. An instance of a class keeps its prototype and gets copies of its own enumerable properties: its
 * constructor is not run, and `#private` fields cannot be copied. A getter is read once, and its value stored. A typed
 * array gets a buffer of its own, with just the bytes that it covers. What cannot be looked into, such as a function,
 * a Promise or a WeakMap, is shared with the original.
 *
 * Cycles and shared references keep their shape. O(n), plus the time that containers take to fill.
 *
 * @param value - The value to copy.
 * @returns A copy that {@link isEqual} finds equal to the value.
 * @example
 * const field = { crops: new Map([['oat', { rows: 4 }]]) };
 * const copy = cloneDeep(field);
 * copy.crops.get('oat').rows = 9;
 * field.crops.get('oat').rows; // => 4
 */
export function cloneDeep<T>(value: T): T {
  const fills: (() => void)[] = [];
  const result = copyGraph(value, (part, tasks) => {
    if (Array.isArray(part) && part.constructor === Array) return copyArray(part, tasks);
    if (isPlain(part)) return copyPlain(part, tasks);
    const container = containerInfo(part);
    if (!container) return copyInstance(part, tasks);
    const blank = container.blank();
    queueContents(part, container.kind === 'map', tasks, (items) => fills.push(() => blank.fill(items)));
    return blank.copy;
  });
  // A container may hash or compare its items, so it waits until all else is complete. Inner ones come first.
  for (const fill of fills) fill();
  return result as T;
}

function copyInstance(value: object, tasks: CopyTasks): object {
  const builtIn = builtInOf(value);
  const copy = copyHiddenState(value, builtIn, tasks);
  if (copy === value) return value;

  // A built-in of another realm becomes one of this realm, and every other class is kept.
  const prototype = Object.getPrototypeOf(value);
  if (builtIn === 'Object' || prototype?.constructor?.name !== builtIn)
    Object.setPrototypeOf(copy, prototype);

  if (['Object', 'Map', 'Set', 'Date', 'Error'].includes(builtIn)) {
    // What an error says (`message`, `stack`, `cause`) is in properties that are not enumerable.
    const keys = builtIn === 'Error' ? Reflect.ownKeys(value) : ownKeys(value);
    for (const key of keys) {
      defineOwn(copy, key, value[key as never], Object.prototype.propertyIsEnumerable.call(value, key));
    }
    queueProperties(copy, tasks, keys);
  }
  return copy;
}

/** A new built-in with the state that no property shows, or the value itself where that cannot be read. */
function copyHiddenState(value: object, builtIn: string, tasks: CopyTasks): object {
  const construct = (from: unknown): object =>
    new (globalThis as unknown as Record<string, new (from: unknown) => object>)[builtIn](from);

  switch (builtIn) {
    case 'Object':
      return {};
    case 'Array':
      return copyArray(value as unknown[], tasks);
    case 'Map':
    case 'Set':
      return copyKeyed(value, builtIn === 'Map', tasks);
    case 'Error':
      return new Error();
    case 'RegExp':
      return Object.assign(construct(value), { lastIndex: (value as RegExp).lastIndex });
    case 'Date':
    case 'URL':
    case 'URLSearchParams':
      return construct(value);
    case 'Number':
    case 'String':
    case 'Boolean':
    case 'BigInt':
      return Object(value.valueOf());
    case 'ArrayBuffer':
      return bytesOf(value as ArrayBuffer).slice().buffer;
  }
  return ArrayBuffer.isView(value) ? construct(bytesOf(value).slice().buffer) : value;
}
