/**
 * What is left of a `T` that has passed a guard for `S`, where the guard takes more than `T`: as in an `if`, the
 * members that the two have in common, or failing that what is both.
 * @snippet omit
 */
export type Narrowed<T, S> = [Extract<T, S> | Extract<S, T>] extends [never]
  ? T & S
  : Extract<T, S> | Extract<S, T>;
