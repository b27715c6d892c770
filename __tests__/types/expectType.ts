type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `expectType(value).toBe<T>()` compiles only when the value's type is exactly `T`. */
export declare function expectType<Actual>(value: Actual): {
  toBe<Expected>(
    ...mismatch: Same<Actual, Expected> extends true ? [] : [actual: Actual, is: 'another type']
  ): void;
};

// @ts-expect-error: a wider type is not the same type
expectType([1]).toBe<unknown[]>();
