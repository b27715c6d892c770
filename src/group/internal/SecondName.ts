/**
 * The names that a join takes for its right items when no type argument says so. In `innerJoin<A, B, P>`, `P` may be
 * the name for either side, or the type of the keys.
 */
export type SecondName<B, P> = keyof B | (unknown extends P ? never : Extract<P, PropertyKey>);
