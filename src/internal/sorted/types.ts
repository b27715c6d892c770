/** The options of the sorted containers. */
export interface SortedOptions<T> {
  /**
   * Gives a negative number when `a` goes first, a positive one when `b` does, and 0 when they are equal. It
   * must give the same answer for as long as they are in the container. The default is {@link compare}.
   *
   * `NaN` counts as 0, so `a - b` makes one key of everything that is no number. `a > b` is refused.
   */
  readonly compare?: ((a: T, b: T) => number) | undefined;
}

/** A comparator given in place of the options. Its type lets a wrapper read `options.compare` from either. */
export type BareComparator<T> = ((a: T, b: T) => number) & { readonly compare?: undefined };
