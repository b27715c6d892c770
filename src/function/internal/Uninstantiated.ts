/**
 * Every function is one, so it refuses none. Where a bare function type is expected, the compiler fills in a generic
 * function's type parameters from ours, which are `any` by default. Joined to this, they keep their own constraints.
 * @snippet omit
 */
export interface Uninstantiated {
  readonly length: number;
}
