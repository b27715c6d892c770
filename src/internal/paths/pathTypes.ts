// Every type here is exported, so that the declaration of a user's generic function can name it. The compiler would
// write out one that is not, and for a recursive type that has no end.

/** An array of keys, a string such as `'a.b[0]'`, or one number or symbol. */
export type Path = PropertyKey | readonly unknown[];

/**
 * The type at path `P` in `T`, or `unknown` where the types cannot tell. `Missing` is added wherever a step may find
 * nothing.
 */
export type ValueAt<T, P extends Path, Missing = undefined> = Descend<T, KeysOf<P>, Missing>;

/** The keys of a path, as a tuple where the path is a literal. */
export type KeysOf<P> = P extends string ? KeysIn<P> : P extends PropertyKey ? [P] : P;

export type KeysIn<P extends string> = string extends P
  ? unknown[]
  : P extends `${string}[${'"' | "'"}${string}`
    ? unknown[]
    : SplitAtDots<P extends `[${infer Index}]${infer Rest}` ? `${Index}${Rest}` : P>;

export type SplitAtDots<P> = P extends `${infer Head}[${infer Index}]${infer Rest}`
  ? SplitAtDots<`${Head}.${Index}${Rest}`>
  : P extends `${infer Head}.${infer Rest}`
    ? [Head, ...SplitAtDots<Rest>]
    : [P];

export type Descend<T, Keys, Missing> = Keys extends readonly []
  ? T
  : Keys extends readonly [infer Key, ...infer Rest]
    ? Descend<ChildOf<T, Key, Missing>, Rest, Missing>
    : unknown;

export type ChildOf<T, Key, Missing> = unknown extends T
  ? T
  : T extends Iterable<readonly [unknown, infer V]> & { get(key: never): unknown }
    ? V | Missing
    : T extends readonly unknown[]
      ? ItemOf<T, Key extends number ? `${Key}` : Key, Missing>
      : T extends Iterable<infer Item> & { size: number; toJSON(): unknown }
        ? Item | Missing
        : T extends object
          ? PropertyOf<
              T,
              Key extends keyof T ? Key : Key extends `${infer N extends number}` ? N : Key,
              Missing
            >
          : Missing;

export type ItemOf<T extends readonly unknown[], Key, Missing> = Key extends keyof T &
  (`${number}` | 'length')
  ? T[Key]
  : T[number] | Missing;

export type PropertyOf<T, Key, Missing> = Key extends keyof T
  ? T[Key] | (number extends keyof T ? Missing : string extends keyof T ? Missing : never)
  : unknown;
