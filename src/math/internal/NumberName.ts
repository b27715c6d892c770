import type { PropertyAt, PropertyName } from '../../internal/names/PropertyName';

/**
 * `P`, if it is a property name or a path that always gives an `N`.
 *
 * A bare conditional type would take no name for a generic item. Under `keyof`, TypeScript tries the item's constraint.
 * @snippet omit
 */
export type NumberName<T, P extends PropertyKey, N = number> = PropertyName<T, P> &
  keyof (T extends unknown ? ([PropertyAt<T, P>] extends [N] ? Record<P, N> : unknown) : never);
