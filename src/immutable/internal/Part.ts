/** What a cursor gives for each entry. The keys of a list are its indices. */
export type Part = typeof KEYS | typeof VALUES | typeof ENTRIES;
export const KEYS = 0;
export const VALUES = 1;
export const ENTRIES = 2;
