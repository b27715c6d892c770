/** Stands for a missing key, where `undefined` could be a value. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol('absent');
