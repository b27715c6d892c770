import { constructLike } from './constructLike';

/**
 * A new instance of a container's own class, for a caller that then replaces its contents and its options.
 *
 * A subclass that cannot be constructed without arguments is offered the options, and takes the original's fields.
 */
export function newSibling<C extends object>(original: C, options?: object): C {
  try {
    return new (original.constructor as new () => C)();
  } catch {
    // No base class need run, since every field is assigned.
    return Object.assign(constructLike(original, Object, options ?? {}), original);
  }
}
