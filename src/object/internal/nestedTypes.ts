// The types of what goes through plain objects and arrays, and shares any other value.

/** What is sure to be neither a plain object nor, once arrays are ruled out, an array. */
export type Leaf =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | Date
  | RegExp
  | Iterable<unknown>
  | { readonly [Symbol.toStringTag]: string }
  | Callable;

export type Callable = ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown);

/** `Then` for `any` and `unknown`, of which nothing is known, and otherwise `Else`. */
export type IfUnknown<T, Then, Else> = unknown extends T ? Then : Else;

/** `Then` for an interface or a class with a method: types cannot tell whether its values are plain. */
export type IfInstance<T, Then> =
  T extends Record<string, unknown>
    ? never
    : true extends { [K in keyof T]: IfUnknown<T[K], false, T[K] extends Callable ? true : false> }[keyof T]
      ? Then
      : never;

/** The leaves of a `T`. The type stops at eight levels, so that it ends for a recursive `T`. */
export type LeafOf<T, Levels extends unknown[] = []> = unknown extends T
  ? T
  : Levels['length'] extends 8
    ? unknown
    : T extends readonly unknown[]
      ? LeafOf<T[number], [...Levels, T]>
      : T extends Leaf
        ? T
        : [keyof T] extends [never]
          ? unknown
          : LeafOf<Required<T>[Exclude<keyof T, symbol>], [...Levels, T]> | IfInstance<T, T>;

/** A `T` with an `R` for each leaf. */
export type WithLeaves<T, R> = unknown extends T
  ? T
  : T extends readonly unknown[]
    ? number extends T['length']
      ? WithLeaves<T[number], R>[]
      : { -readonly [I in keyof T]: WithLeaves<T[I], R> }
    : T extends Leaf
      ? R
      : | { -readonly [K in keyof T]: K extends symbol ? T[K] : WithLeaves<Required<T>[K], R> }
        | IfInstance<T, R>;

/** A `T` that may lack any property at any depth, and in which none holds a `Dropped`. */
export type Pruned<T, Dropped = never> = unknown extends T
  ? T
  : T extends readonly unknown[]
    ? number extends T['length']
      ? Pruned<T[number], Dropped>[]
      : { -readonly [I in keyof T]: Pruned<T[I], Dropped> }
    : T extends Leaf
      ? T
      : | { -readonly [K in keyof T]?: K extends symbol ? T[K] : Pruned<Exclude<T[K], Dropped>, Dropped> }
        | IfInstance<T, T>;
