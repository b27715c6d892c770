import type { PropertyName } from '../../internal/names/PropertyName';

/**
 * What the items of two inputs are matched by: a function of either, or a name that both have.
 *
 * It is an alias of its own so that a wrapper can pass it on. Written out, TypeScript 6 infers another `P` from it.
 */
export type SharedKey<T, U, P> =
  ((item: T | U, index: number) => unknown) | (PropertyName<T, P> & PropertyName<U, P>);
