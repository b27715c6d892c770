/** Up to this many values, scanning them is faster than hashing them. */
export const MAX_SCANNED = 16;
