import { describeValue } from '../internal/errors/describeValue';
import { isObject } from '../internal/values/isObject';
import { setOwn } from '../internal/objects/setOwn';
import { builtInOf } from './internal/builtInOf';
import { isPlain } from '../internal/values/isPlain';
import { ownKeys } from './internal/ownKeys';

export interface MergeDeepOptions {
  /** What two arrays give: that of `b` (the default), the items of both, or their items merged by position. */
  arrays?: 'replace' | 'concat' | 'index';
}

/** The type that {@link mergeDeep} gives for an `A` and a `B`. */
export type MergedDeep<A, B> = B extends undefined
  ? A
  : [A, B] extends [readonly (infer X)[], readonly (infer Y)[]]
    ? (X | Y)[]
    : [A, B] extends [ReadonlyMap<infer K, infer X>, ReadonlyMap<infer L, infer Y>]
      ? Map<K | L, X | Y>
      : B extends Unmerged
        ? B
        : A extends Unmerged
          ? B
          : MergedProperties<A, B>;

type Unmerged =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | Date
  | RegExp
  | Iterable<unknown>
  | ((...args: never[]) => unknown);

/** Keeps which keys are optional. The values go, since an intersection of clashing ones would be `never`. */
type KeysOnly<T> = { -readonly [K in keyof T]: unknown };

type MergedProperties<A, B> = {
  [K in keyof (KeysOnly<A> & KeysOnly<B>)]: K extends keyof B
    ? K extends keyof A
      ? MergedDeep<A[K], B[K]>
      : B[K]
    : A[K & keyof A];
};

/** A new object, array or Map, and the values to fill it from. `a` is missing where `b` is only copied. */
interface Merge {
  a: object | undefined;
  b: object;
  result: object;
  /** The other merges of this `b`, by their `a`. */
  others: Map<unknown, Merge> | undefined;
}

/**
 * Lays one nested value over another, such as a user's settings over the defaults, and changes neither.
 *
 * Two plain objects, or two Maps, are merged key by key, with the keys of `a` first. Two arrays follow the `arrays`
 * option. In every other case `b` wins, unless it is `undefined`; `null` does overwrite.
 *
 * Every plain object, array and Map in the result is new. The keys of Maps, and other objects (a Date, a Set, an
 * instance of a class), are taken over as they are. `__proto__` is a key like any other, and a cycle in the inputs
 * becomes a cycle in the result. O(n) in the size of the result.
 *
 * @param a - The base: a plain object, a Map or an array.
 * @param b - What takes precedence: a value of the same kind.
 * @param options - How arrays are merged.
 * @returns The merged value.
 * @example
 * const defaults = { db: { host: 'localhost', port: 5432 }, tags: ['a'] };
 * mergeDeep(defaults, { db: { port: 6000 }, tags: ['b'] }); // => { db: { host: 'localhost', port: 6000 }, tags: ['b'] }
 * mergeDeep({ tags: ['a'] }, { tags: ['b'] }, { arrays: 'concat' }); // => { tags: ['a', 'b'] }
 */
export function mergeDeep<A extends object, B extends object>(
  a: A,
  b: B,
  options?: MergeDeepOptions,
): MergedDeep<A, B>;
export function mergeDeep(a: object, b: object, { arrays = 'replace' }: MergeDeepOptions = {}): unknown {
  assertMergeable(a, b);
  if (arrays !== 'replace' && arrays !== 'concat' && arrays !== 'index') {
    throw new RangeError(
      `mergeDeep: arrays must be "replace", "concat" or "index", got ${describeValue(arrays)}`,
    );
  }
  const merges = new Map<unknown, Merge>();
  const pending: Merge[] = [];

  /** The merge of two values. A new object comes back empty, and is filled when its turn comes. */
  const combine = (under: unknown, over: unknown): unknown => {
    const b = over === undefined ? under : over;
    const kind = mergeKind(b);
    if (!kind) return b;
    const isMerged =
      over !== undefined && mergeKind(under) === kind && (kind !== 'array' || arrays !== 'replace');
    const a = isMerged ? (under as object) : undefined;

    const first = merges.get(b);
    const known = first && (first.a === a ? first : first.others?.get(a));
    if (known) return known.result;
    const result = kind === 'object' ? {} : kind === 'array' ? [] : new Map();
    const merge = { a, b: b as object, result, others: undefined };
    if (first) (first.others ??= new Map()).set(a, merge);
    else merges.set(b, merge);
    pending.push(merge);
    return result;
  };

  const merged = combine(a, b);
  for (let merge; (merge = pending.pop());) {
    const { a, b, result } = merge;
    if (Array.isArray(result)) fillArray(result, a as unknown[], b as unknown[], arrays === 'index', combine);
    else if (result instanceof Map) fillMap(result, a as typeof result, b as typeof result, combine);
    else fillObject(result as Properties, a as Properties, b as Properties, combine);
  }
  return merged;
}

type Combine = (under: unknown, over: unknown) => unknown;
type Properties = Record<PropertyKey, unknown>;

function mergeKind(value: unknown): 'object' | 'array' | 'Map' | undefined {
  if (!isObject(value)) return undefined;
  if (Array.isArray(value)) return 'array';
  return isPlain(value) ? 'object' : builtInOf(value) === 'Map' ? 'Map' : undefined;
}

/** At the top, letting `b` win would silently drop all of `a`. */
function assertMergeable(a: unknown, b: unknown): void {
  const kind = mergeKind(a);
  if (kind && kind === mergeKind(b)) return;
  throw new TypeError(
    `mergeDeep: needs two plain objects, two Maps or two arrays, got ${describeValue(a)} and ${describeValue(b)}`,
  );
}

function fillArray(
  result: unknown[],
  a: unknown[] = [],
  b: unknown[],
  byIndex: boolean,
  combine: Combine,
): void {
  const start = byIndex ? 0 : a.length;
  const length = Math.max(a.length, start + b.length);
  for (let index = 0; index < length; index++)
    result.push(combine(a.at(index), index < start ? undefined : b.at(index - start)));
}

function fillMap(
  result: Map<unknown, unknown>,
  a: Map<unknown, unknown> | undefined,
  b: Map<unknown, unknown>,
  combine: Combine,
): void {
  for (const [key, value] of a ?? []) result.set(key, combine(value, b.get(key)));
  for (const [key, value] of b) if (!result.has(key)) result.set(key, combine(undefined, value));
}

function fillObject(result: Properties, a: Properties | undefined, b: Properties, combine: Combine): void {
  if (a) {
    for (const key of ownKeys(a)) {
      const over = Object.prototype.propertyIsEnumerable.call(b, key) ? b[key] : undefined;
      setOwn(result, key, combine(a[key], over));
    }
  }
  for (const key of ownKeys(b))
    if (!Object.hasOwn(result, key)) setOwn(result, key, combine(undefined, b[key]));
}
