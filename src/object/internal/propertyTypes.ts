import type { BrandOf, IsBranded } from '../../internal/objects/Grouped';

/** The keys of `T` as `Object.keys` gives them: numbers as strings, and no symbols. */
export type KeyText<T> = T extends readonly unknown[]
  ? `${number}`
  : [keyof T] extends [never]
    ? string
    : `${Exclude<keyof T, symbol>}`;

/** The values under those keys. */
export type PropertyValue<T> = T extends readonly unknown[]
  ? T[number]
  : [keyof T] extends [never]
    ? unknown
    : AsListed<T>[Exclude<keyof T, symbol>];

/**
 * `T` as a loop over it sees it.
 * @snippet as Readonly
 */
type AsListed<T> = IsBranded<T> extends true ? Required<T> : T;

/** A callback over the properties of `T`. */
export type PropertyCallback<T, R> = (value: PropertyValue<T>, key: KeyText<T>) => R;

/** `T` with values of type `V`, and without its symbols. */
export type WithValues<T, V> = T extends readonly unknown[]
  ? Record<number, V>
  : { -readonly [K in keyof T as Exclude<K, symbol>]: V } & BrandAfter<T, V>;

/** @snippet omit */
type BrandAfter<T, V> = IsBranded<T> extends true ? (undefined extends V ? unknown : BrandOf<T>) : unknown;

/** `T` with some of its properties gone. A dictionary is still a `T` then. */
export type SomeOf<T> = string extends keyof T ? T : Record<never, never> extends T ? T : Partial<T>;

/** The same, with the values narrowed to `S`. */
export type SomeWith<T, S> = string extends keyof T
  ? Record<string, S>
  : SomeOf<{ [K in keyof T]: T[K] & S }> & BrandOf<T>;

/** The same, with `S` taken out of the values. */
export type SomeWithout<T, S> = SomeOf<{ [K in keyof T]: Exclude<T[K], S> }> & BrandOf<T>;
