/**
 * A guard that takes any value. Beside another function type in a union, it lets a generic guard such as `isArray` give
 * `S`, which the compiler would otherwise fix as `unknown` while it works out the guard's own type parameters.
 */
export type GeneralGuard<S> = (item: unknown) => item is S;
