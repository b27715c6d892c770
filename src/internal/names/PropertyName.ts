/**
 * `P`, if it is the name of a property of `T` or a path into it, and otherwise the names that would do.
 *
 * The name is checked as it is written. Listing all paths beforehand would not end for a recursive type.
 * @snippet omit - property names as keys
 */
export type PropertyName<T, P extends PropertyKey = PropertyKey> =
  | (P & keyof NonNullable<T>)
  | (P extends unknown ? ([PropertyAt<T, P>] extends [undefined] ? keyof NonNullable<T> : P) : never);

/**
 * What a property name reads from a `T`. A member of a union that lacks the property gives `undefined`.
 * @snippet omit
 */
export type PropertyAt<T, P> = T extends null | undefined
  ? undefined
  : P extends keyof T
    ? T[P]
    : T extends { has(key: never): boolean; get(key: infer K): infer V }
      ? P extends K
        ? V
        : AlongPath<T, P>
      : AlongPath<T, P>;

type AlongPath<T, P> = P extends `${infer Head}[${infer Index}]${infer Rest}`
  ? PropertyAt<T, `${Head extends '' ? '' : `${Head}.`}${Index}${Rest}`>
  : P extends `${infer Head}.${infer Rest}`
    ? PropertyAt<PropertyAt<T, Head>, Rest>
    : P extends `${infer Index extends number}`
      ? PropertyAt<T, Index>
      : undefined;
