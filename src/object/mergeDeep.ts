import { typeError } from '../internal/errors/errors';
import { assertMergeable, mergeKind } from '../internal/values/mergeKind';
import { isPlain } from '../internal/values/shapes';
import type { OrderedJson } from '../json/parseJson';
import { mergeTwo } from './internal/mergeTwo';
import type { Leaf } from './internal/nestedTypes';
import { readMergeOptions } from './internal/readMergeOptions';

export interface MergeDeepOptions {
  /** What two arrays give: that of `b` (the default), the items of both, or their items merged by position. */
  arrays?: 'replace' | 'concat' | 'index';
  /**
   * Asked first wherever both sides have a value below the top. What it gives is used as it is, and `undefined` means
   * "as usual". `key` is the property, the Map's key or the index.
   */
  resolve?(a: unknown, b: unknown, key: unknown): unknown;
}

/** The type that {@link mergeDeep} gives for an `A` and a `B`. */
export type MergedDeep<A, B> = B extends undefined
  ? A
  : [A, B] extends [readonly (infer X)[], readonly (infer Y)[]]
    ? (X | Y)[]
    : [A, B] extends [ReadonlyMap<infer K, infer X>, ReadonlyMap<infer L, infer Y>]
      ? Map<K | L, X | Y> & Lookalike<B, Map<L, Y>>
      : B extends Unmerged
        ? B
        : A extends Unmerged
          ? B
          : [A, B, null] extends [Element, Element, B['key' & keyof B]]
            ? B
            : { [K in keyof B]: B[K] } extends B
              ? MergedProperties<A, B>
              : B; // It has private members, so it is an instance.

/** A `B` that only fits the type of a Map, as a container or URLSearchParams does, is taken over as it is. */
type Lookalike<B, M> = B extends M ? unknown : M extends B ? unknown : B;

/** Two JSX elements are never blended. That their `key` may be `null` tells them from most data of this shape. */
type Element = { type: unknown; props: unknown; key: unknown };

type Unmerged = Leaf | { addEventListener: unknown; dispatchEvent: unknown };

/** Keeps which keys are optional. The values go, since an intersection of clashing ones would be `never`. */
type KeysOnly<T> = { -readonly [K in keyof T]: unknown };

type MergedProperties<A, B> = {
  [K in keyof (KeysOnly<A> & KeysOnly<B>)]: K extends keyof B
    ? K extends keyof A
      ? MergedDeep<A[K], B[K]>
      : B[K]
    : A[K & keyof A];
};

/**
 * Lays one nested value over another, such as a user's settings over the defaults, and changes neither.
 *
 * Two plain objects, or two Maps, are merged key by key, with the keys of `a` first. `process.env` and a module
 * namespace merge as plain objects do. Two arrays follow the `arrays` option. In every other case `b` wins, unless it is
 * `undefined`; `null` does overwrite. A third argument is read as options: for more than two values, use
 * {@link mergeAll}.
 *
 * Every plain object, array and Map in the result is new. The keys of Maps, and other objects (a Date, a Set, an
 * instance of a class), are taken over as they are. `__proto__` is a key like any other, and a cycle in the inputs
 * becomes a cycle in the result. O(n) in the size of the result.
 *
 * Two objects with a symbol under `$$typeof`, such as two JSX elements, are never blended: the later wins. One that has no
 * `props`, such as a context, is taken over as it is.
 *
 * @param a - The base: a plain object, a Map or an array.
 * @param b - What takes precedence: a value of the same kind.
 * @param options - How arrays are merged, and how to settle a clash in your own way.
 * @returns The merged value.
 * @keywords deep merge, combine settings, override defaults, mergeWith, mergeDeepRight, defaultsDeep, toMerged
 * @example
 * const defaults = { db: { host: 'localhost', port: 5432 }, tags: ['a'] };
 * mergeDeep(defaults, { db: { port: 6000 }, tags: ['b'] }); // => { db: { host: 'localhost', port: 6000 }, tags: ['b'] }
 * mergeDeep({ tags: ['a'] }, { tags: ['b'] }, { arrays: 'concat' }); // => { tags: ['a', 'b'] }
 * mergeDeep({ kg: 2 }, { kg: 5 }, { resolve: (a, b, key) => (key === 'kg' ? a + b : undefined) }); // => { kg: 7 }
 */
export function mergeDeep<A extends OrderedJson<number | bigint>, B extends OrderedJson<number | bigint>>(
  a: A,
  b: B & (OrderedJson extends A | B ? unknown : never),
  options?: MergeDeepOptions,
): A | B;
export function mergeDeep<A extends object, B extends object>(
  a: A,
  b: B,
  options?: MergeDeepOptions,
): MergedDeep<A, B>;
export function mergeDeep(a: unknown, b: unknown, options?: MergeDeepOptions, ...others: unknown[]): unknown {
  assertMergeable('mergeDeep', a, 'a');
  // At the top, letting `b` win would drop all of `a` in silence.
  if (mergeKind(b) !== mergeKind(a)) throw typeError('mergeDeep', 'b must be of the same kind as a', b);
  assertNoThirdSource(a as object, options, others);
  const { arrays, resolve } = readMergeOptions('mergeDeep', options);

  return mergeTwo(a, b, arrays, resolve);
}

function assertNoThirdSource(a: object, options: unknown, others: unknown[]): void {
  if (isThirdSource(options, a) || others.some(isPlain)) {
    throw typeError(
      'mergeDeep',
      'the third argument must be the options',
      options,
      'use mergeAll([a, b, c])',
    );
  }
}

/** Tells one more value to merge from options, which may hold keys that are meant for something else. */
function isThirdSource(options: unknown, a: object): boolean {
  const kind = mergeKind(options);
  if (kind === 'array' || kind !== mergeKind(a)) return false;
  const keysOf = (value: unknown): unknown[] =>
    kind === 'Map'
      ? Array.from(value as Map<unknown, unknown>, ([key]) => key)
      : Object.keys(value as object);
  const keys = keysOf(options);
  if (keys.length === 0 || keys.includes('arrays') || keys.includes('resolve')) return false;
  const known = new Set(keysOf(a));
  return known.size === 0 || keys.some((key) => known.has(key));
}
