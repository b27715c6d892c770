import type { PropertyName } from '../../internal/names/PropertyName';

/**
 * A property name that is not a number, or else the index that `Array#map` passes in its place. A literal number is
 * refused, since it would be ignored.
 * @snippet omit
 */
export type NameOrIndex<T, P> =
  (PropertyName<T, P> & (string | symbol)) | (number extends P ? number : never);
