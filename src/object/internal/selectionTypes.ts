// The results of `pickPaths` and `omitPaths`. `Keys` is a union of paths, each a tuple of steps. Every type is exported,
// so that a user's declarations can name it.
import type { KeysOf } from '../../internal/paths/pathTypes';

export type PickedPaths<T, P> = true extends IsWide<KeysOf<P>> ? DeepPartial<T> : PickedBelow<T, KeysOf<P>>;

export type OmittedPaths<T, P> = true extends IsWide<KeysOf<P>> ? DeepPartial<T> : OmittedBelow<T, KeysOf<P>>;

/** Whether a path has a step that the types do not know, so that any part of the data may be missing. */
export type IsWide<Keys> = Keys extends readonly (infer Step)[]
  ? string extends Step
    ? true
    : false
  : never;

export type DeepPartial<T> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? (DeepPartial<Item> | undefined)[]
    : T extends Date | ((...args: never) => unknown)
      ? T
      : { [K in keyof T]?: DeepPartial<T[K]> };

/** What is left of the paths that may go through the key `K`. */
export type After<Keys, K> = Keys extends readonly [infer Step, ...infer Rest]
  ? Step extends '*' | K
    ? Rest
    : Step extends string | number
      ? `${Step}` extends `${K & (string | number)}`
        ? Rest
        : never
      : never
  : never;

/** What is left of the paths that are sure to: an index, or a key of a dictionary, names only one of many. */
export type SurelyAfter<Keys, K> = After<Keys, string extends K ? never : number extends K ? never : K>;

export type PickedBelow<T, Keys> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? PickedPart<Item, Keys, number>[]
    : T extends object
      ? { [K in keyof T as [After<Keys, K>] extends [never] ? never : K]: PickedPart<T[K], Keys, K> }
      : undefined;

export type PickedPart<V, Keys, K> =
  | PickedFrom<V, SurelyAfter<Keys, K>>
  | ([After<Keys, K>] extends [SurelyAfter<Keys, K>]
      ? never
      : PickedFrom<V, After<Keys, K>> | (number extends K ? undefined : never));

export type PickedFrom<V, Keys> = [Keys] extends [never]
  ? never
  : [] extends Keys
    ? V
    : OrSkipped<PickedBelow<V, Keys>>;

/** A part in which every path may lead nowhere is itself left out then. */
export type OrSkipped<V> = V extends readonly (infer Item)[]
  ? V | (undefined extends Item ? undefined : never)
  : V | ([SureKey<V>] extends [never] ? undefined : never);

export type SureKey<V> = keyof {
  [K in keyof V as string extends K ? never : undefined extends V[K] ? never : K]: unknown;
};

export type OmittedBelow<T, Keys> = [Keys] extends [never]
  ? T
  : unknown extends T
    ? T
    : T extends readonly (infer Item)[]
      ? OmittedPart<Item, Keys, number>[]
      : T extends object
        ? { [K in keyof T as [] extends SurelyAfter<Keys, K> ? never : K]: OmittedPart<T[K], Keys, K> }
        : T;

export type OmittedPart<V, Keys, K> = OmittedBelow<V, Exclude<After<Keys, K>, []>>;
