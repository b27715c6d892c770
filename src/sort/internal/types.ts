import type { Comparator } from '../../internal/order/Comparator';

/** What to sort by: a function that gives an item's key, or the name of one of its properties. */
export type SortKey<T> = ((item: T, index: number) => unknown) | keyof NonNullable<T>;

/**
 * How to order one key: ascending, descending, or by a comparator of two keys. In an array of orders, a comparator
 * that is written in place needs types on its parameters.
 */
export type SortOrder<K = never> = 'asc' | 'desc' | Comparator<K>;

/** One key for each item, and how to order those keys. */
export interface SortColumn {
  keys: readonly unknown[];
  cmp: Comparator<unknown>;
  /** 1 for the default order, -1 for its descending twin, and 0 for any other comparator. */
  sign: number;
  /** Room for the radix sort, made when it is first needed. */
  distances?: Float32Array;
}
