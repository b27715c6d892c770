/** Where a search stops among keys that equal its own: before them all, or after them all. */
export type Side = typeof BEFORE | typeof AFTER;
export const BEFORE = 0;
export const AFTER = 1;
