import type { PropertyName, OwnName } from '../../internal/names/PropertyName';
import type { Comparator } from '../../internal/order/Comparator';

/** What to sort by: a function that gives an item's key, or the name of one of its properties. */
export type SortKey<T> = ((item: T, index: number) => unknown) | OwnName<T>;

/**
 * How to order one key: ascending, descending, or by a comparator of two keys. In an array of orders, a comparator
 * that is written in place needs types on its parameters.
 */
export type SortOrder<K = never> = 'asc' | 'desc' | Comparator<K>;

/** `P`, if it is a path into `T` such as `'address.city'`, or the key of an entry where `T` is a Map. */
export type SortPath<T, P extends PropertyKey> = PropertyName<T, P>;

/** The paths of two names into `T`, for a call that gives `T` and so leaves nothing to be inferred. */
export type ShortPath<T> = { [K in keyof T & string]: `${K}.${keyof NonNullable<T[K]> & string}` }[keyof T &
  string];

/** A list of keys in which each path is checked on its own, since several paths are not inferred as one union. */
export type SortKeys<T, K> = {
  [I in keyof K]: SortKey<T> | (K[I] extends PropertyKey ? SortPath<T, K[I]> : never);
};

/** The keys that follow the first, or the index and the array that a callback gets. */
export type MoreSortKeys<T, K> = {
  [I in keyof K]:
    | SortKey<T>
    | readonly (SortKey<T> | Iterable<T>)[]
    | (K[I] extends PropertyKey ? (number extends K[I] ? number : SortPath<T, K[I]>) : SortKeys<T, K[I]>);
};
