/** Distinct integers that all start at one slot of a KeySet: multiples of the inverse of its hash's multiplier. */
export const collidingIntegers = (length) =>
  Array.from({ length }, (_, index) => Math.imul(index + 1, 0x0e8b2f51));
