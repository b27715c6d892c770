/**
 * From this many items on, a result is built bare, with no prototype, so that no key needs a check. For fewer, the
 * checks cost less than giving it the prototype afterwards.
 */
export const BARE_LENGTH = 32;
