/**
 * `P`, if it is the name of a property of `T` or a path into it, and otherwise the names that would do.
 *
 * The name is checked as it is written. Listing all paths beforehand would not end for a recursive type.
 *
 * `P` has no constraint because explicit type arguments go to every overload: in `map<Row, Date>`, the `Date` that
 * is meant as the callback's result arrives here too.
 * @snippet omit
 */
export type PropertyName<T, P = PropertyKey> =
  | (P & OwnName<T>)
  | (P extends PropertyKey ? ([PropertyAt<T, P>] extends [undefined] ? OwnName<T> : P) : never);

/**
 * An item's type must come from the data. Inferred from the name, it would be `{ id: any }` where the data is `any`.
 * @snippet omit
 */
export type OwnName<T> = NoInfer<keyof NonNullable<T>>;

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
      : P extends PropertyKey
        ? undefined
        : P; // `map<Row, Date>(rows, fn)` takes the overload for names if `fn` is `any`, and still gives Dates.
