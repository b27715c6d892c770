import { collectionKind } from '../internal/values/collectionKind';
import { isHandle } from '../internal/values/marks';
import { isPlain } from '../internal/values/shapes';
import { fastBlankOf } from './fast/blankOf';
import type { Blank } from './internal/Blank';
import { copyGraph } from './internal/copyGraph';
import { fillContents } from './internal/fillContents';

/** The type that {@link toNative} gives for a `T`. */
export type Native<T> = unknown extends T ? T : IsDocument<T> extends true ? T : NativeMembers<T>;

/** A recursive union of built-ins, such as a parsed document, stays as it is: written out, it would have no end. */
type IsDocument<T> = [T[], T] extends [T, BuiltInData] ? true : false;

type BuiltInData =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | BuiltInData[]
  | Map<BuiltInData, BuiltInData>
  | { [key: string]: BuiltInData };

type NativeMembers<T> = T extends readonly (infer Item)[]
  ? Item[] extends T
    ? Native<Item>[]
    : NativeParts<T>
  : T extends Iterable<infer Item> & { readonly size: number; toJSON(): unknown[] }
    ? NativeContainer<T, Item>
    : T extends ReadonlyMap<infer K, infer V>
      ? Map<Native<K>, Native<V>>
      : T extends ReadonlySet<infer V>
        ? Set<Native<V>>
        : T extends Record<string, unknown>
          ? NativeParts<T>
          : HasMethods<T> extends true
            ? T
            : NativeParts<T>;

type NativeParts<T> = { -readonly [K in keyof T]: Native<T[K]> };

/** Types cannot tell an interface from a class, so methods are taken as the sign of an object that is passed on. */
type HasMethods<T> = [Extract<T | T[keyof T], (...args: never[]) => unknown>] extends [never] ? false : true;

type NativeContainer<T, Item> = T extends { count(value: never): number } | { push(value: never): unknown }
  ? Native<Item>[]
  : [T, Item] extends [{ get(key: never): unknown }, readonly [infer K, infer V]]
    ? Map<Native<K>, Native<V>>
    : Set<Native<Item>>;

/**
 * Turns every container in a value into the built-in that it stands for: a Map, a Set or an array.
 *
 * Use it before `structuredClone`, `postMessage` or a YAML library, which know only the built-ins. The order of each
 * container is kept, and its options (a comparator, a capacity) are lost. Arrays, plain objects, Maps and Sets are
 * copied and searched, keys included. Any other object, such as a Date or an instance of your own class, is passed
 * on as it is. Cycles and shared references keep their shape. O(n).
 *
 * @param value - A container, or data that may hold some.
 * @returns The same data in built-in collections.
 * @keywords unwrap containers, to built-in collections, toJS, prepare for structuredClone, send to a worker
 * @example
 * const stock = { bins: new Map([['oat', new Set([1, 2])]]) }; // or a SortedMap of OrderedSets
 * toNative(stock); // => { bins: new Map([['oat', new Set([1, 2])]]) }
 */
export function toNative<T>(value: T): Native<T> {
  return copyGraph(value, nativeBlankOf) as Native<T>;
}

function nativeBlankOf(value: object): Blank {
  const tuned = fastBlankOf(value);
  if (tuned) return tuned;

  const kind = collectionKind(value);
  if (kind) {
    const copy = kind === 'map' ? new Map() : kind === 'set' ? new Set() : [];
    return { copy, fill: (copyPart) => fillContents(copy, value, kind, copyPart) };
  }
  if (!isPlain(value) || isHandle(value)) return { copy: value };
  const copy = Object.getPrototypeOf(value) ? { ...value } : Object.assign(Object.create(null), value);
  return {
    copy,
    fill(copyPart) {
      for (const key of Reflect.ownKeys(copy)) copy[key] = copyPart(copy[key]);
    },
  };
}
