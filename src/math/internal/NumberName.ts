import type { PropertyAt, PropertyName } from '../../internal/names/PropertyName';

/**
 * `P`, if it is a property name or a path that always gives an `N`.
 * @snippet omit - property names as keys
 */
export type NumberName<T, P extends PropertyKey, N = number> = PropertyName<T, P> &
  (PropertyAt<T, P> extends N ? unknown : never);
