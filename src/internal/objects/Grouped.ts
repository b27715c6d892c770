/** What can name a group. Anything but a symbol becomes its text. */
export type GroupKey = PropertyKey | boolean | bigint | null | undefined;

/** The property that a key of a group becomes. */
export type GroupName<K> = K extends PropertyKey
  ? K
  : K extends Exclude<GroupKey, PropertyKey>
    ? `${K}`
    : string;

/**
 * An object with a `V` for each key that the data has. Over a finite union each key is optional, and over `string`
 * or `number` it is an index signature.
 */
export type Grouped<K extends PropertyKey, V> =
  Record<never, never> extends Record<K, V> ? Record<K, V> : Partial<Record<K, V>> & NoUndefinedValues;

/**
 * A brand for an object whose optional keys are either absent or hold a value, so that a loop meets no `undefined`.
 * It has no key, so `keyof` and assignments are what they would be without it. It is not exported, so that a user's
 * emitted declarations spell it out and do not import it from a path that the package hides.
 * @snippet omit
 */
type NoUndefinedValues = Record<never, 'no undefined values'>;

/**
 * Whether `T` has the brand. Every object is assignable to it, so this asks whether adding it makes another type.
 * @snippet omit
 */
export type IsBranded<T> =
  (<U>() => U extends T ? 1 : 2) extends <U>() => U extends T & NoUndefinedValues ? 1 : 2 ? true : false;

/**
 * The brand, if `T` has it, for a result that is made of the same values.
 * @snippet omit
 */
export type BrandOf<T> = IsBranded<T> extends true ? NoUndefinedValues : unknown;
