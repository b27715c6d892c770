// The results of `withDefaults` and `defaultsInPlace`. Each part is exported, so that a user's declarations can name it.

export type KeysAlone<T> = { [K in keyof T]: unknown };

/** The properties that an argument brings. One that may be nullish may bring none. */
export type Brought<T> = [T] extends [object]
  ? T
  : [NonNullable<T>] extends [never]
    ? unknown
    : Partial<NonNullable<T>>;

export type FilledFrom<A, B> = {
  -readonly [K in keyof (KeysAlone<A> & KeysAlone<B>)]: K extends keyof A
    ? K extends keyof B
      ? Exclude<A[K], undefined> | (undefined extends A[K] ? B[K] : never)
      : A[K]
    : B[K & keyof B];
};

export type Filled<T, Fallbacks extends unknown[]> = Fallbacks extends [infer First, ...infer Rest]
  ? Filled<FilledFrom<T, Brought<First>>, Rest>
  : FilledFrom<T, Brought<Fallbacks[number] | undefined>>;

/** An object filled in place is still a `T`, unless `T` has a key that can only be `undefined`. */
export type Defaulted<T, Fallbacks extends unknown[]> = [Filled<T, Fallbacks>] extends [Pick<T, keyof T>]
  ? T & Filled<T, Fallbacks>
  : Filled<T, Fallbacks>;
