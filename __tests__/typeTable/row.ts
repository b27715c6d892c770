// What a row of the type table is made of. A row is a list: one `gives` for each form of call, and perhaps `overloads`.

/**
 * A call, written with the values of data.ts, and the exact type of its result. programs.ts has what is checked.
 *
 * `except` says where the result differs, by the name of the check: `{ any: 'unknown' }`. `false` there means that
 * TypeScript refuses that form of the call, which is checked too.
 */
export const gives = (call, result, except = {}) => ({ call, result, except });

/** Says why the function has more than one signature. */
export const overloads = (reason) => ({ reason });

export const BY_NAME = overloads("the result's type depends on the property name");
export const BY_GUARD = overloads('a type guard narrows the result');
export const BY_SEED = overloads("the result has the initial value's type, or without one the item's");
