import { containerInfo } from '../../internal/containers/container';
import { describeValue } from '../../internal/errors/describeValue';
import { isObject } from '../../internal/values/isObject';
import { builtInOf } from './builtInOf';
import { ABSENT, childAt } from './childAt';
import { defineOwn } from '../../internal/objects/defineOwn';
import { isPlain } from '../../internal/values/isPlain';

/**
 * Copies the objects along a path, making those that are missing, and puts what `change` gives at its end.
 * `change` may give `ABSENT` to remove what is there.
 */
export function rewritePath(
  caller: string,
  root: object,
  keys: readonly unknown[],
  change: (current: unknown) => unknown,
): unknown {
  const parents: object[] = [];
  let value: unknown = root;

  for (const key of keys) {
    const parent = isObject(value) ? value : typeof key === 'number' ? [] : {};
    parents.push(parent);
    value = childAt(parent, key);
    if (value === ABSENT) value = undefined;
  }
  return parents.reduceRight(
    (child, parent, depth) => withChild(caller, parent, keys[depth], child),
    change(value),
  );
}

function withChild(caller: string, parent: object, key: unknown, child: unknown): object {
  const copy = shallowCopy(caller, parent);
  if (Array.isArray(copy)) {
    const index = indexIn(caller, copy, key);
    if (child === ABSENT) copy.splice(index, 1);
    else copy[index] = child;
  } else if (copy instanceof Map) {
    if (child === ABSENT) copy.delete(key);
    else copy.set(key, child);
  } else if (child === ABSENT) {
    delete copy[key as never];
  } else {
    defineOwn(copy, key as PropertyKey, child);
  }
  return copy;
}

/** A copy of an array, a Map or an object that keeps its state in properties. Anything else is refused. */
export function shallowCopy(caller: string, value: object): object {
  if (Array.isArray(value)) return [...value];
  const type = containerInfo(value)?.type ?? builtInOf(value);
  if (type === 'Map') return new Map(value as Map<unknown, unknown>);
  if (type !== 'Object') throw new TypeError(`${caller}: cannot write inside this ${type}`);
  const prototype = Object.getPrototypeOf(value);
  return prototype && isPlain(value) ? { ...value } : Object.setPrototypeOf({ ...value }, prototype);
}

/** The position that a key names in an array: that of an item, or the one after the last. */
function indexIn(caller: string, { length }: unknown[], key: unknown): number {
  const index =
    typeof key === 'number'
      ? key < 0
        ? key + length
        : key
      : /^(0|[1-9]\d*)$/.test(String(key))
        ? Number(key)
        : -1;
  if (Number.isInteger(index) && index >= 0 && index <= length) return index;
  throw new RangeError(`${caller}: cannot write at ${describeValue(key)} in an array of length ${length}`);
}
