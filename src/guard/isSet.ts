import { kindOf } from '../internal/values/kindOf';

/** The members of a union that are declared as `ReadonlySet`, and not those that only fit it, as a container or a Map does. */
type ReadonlySetIn<T> = unknown extends T
  ? never
  : T extends ReadonlySet<infer V>
    ? ReadonlySet<V> extends T
      ? T
      : never
    : never;

/**
 * Tells whether a value is a Set, even one from an iframe or a `vm` context.
 *
 * A subclass counts. A WeakSet does not, and nor does a container such as {@link SortedSet}.
 *
 * @remarks An observable or a draft that stands in for one counts too: an object tagged `Set` that has `size`, `has` and
 * an iterator.
 * @param value - The value to test.
 * @returns Whether it is a Set.
 * @keywords instanceof Set, is hash set, check type
 * @example
 * [new Set(), new WeakSet(), []].map(isSet); // => [true, false, false]
 */
export function isSet<T>(value: T | Set<unknown>): value is Set<unknown> | ReadonlySetIn<T> {
  return value instanceof Set || kindOf(value) === 'Set';
}
