// What `camelCaseKeys` and `snakeCaseKeys` make of a key. A test holds these types against their results.
import type { IfInstance, Leaf } from './nestedTypes';

export type LettersOf<Text> = Text extends `${infer First}${infer Rest}` ? First | LettersOf<Rest> : never;
export type Small = LettersOf<'abcdefghijklm'> | LettersOf<'nopqrstuvwxyz'>;
export type Capital = Uppercase<Small>;

/** Whether a capital starts a word: after a small letter (`aB`), or as the last of a run before one (`ABc`). */
export type StartsWord<Before, Rest> = Before extends Small
  ? true
  : Rest extends `${Small}${string}`
    ? true
    : false;

/** A name of ASCII letters and `_` in snake case. Any other gives `string`. */
export type Snake<Text, Done extends string = '', Before = '_'> = Text extends ''
  ? Done
  : Text extends `_${infer Rest}`
    ? Snake<Rest, Done, '_'>
    : Text extends `${infer Letter extends Small | Capital}${infer Rest}`
      ? Snake<Rest, `${Done}${Done extends '' ? '' : Gap<Before, Letter, Rest>}${Lowercase<Letter>}`, Letter>
      : string;

export type Gap<Before, Letter, Rest> = Before extends '_'
  ? '_'
  : Letter extends Small
    ? ''
    : StartsWord<Before, Rest> extends true
      ? '_'
      : '';

export type SnakeToCamel<
  Text extends string,
  Done extends string = '',
> = Text extends `${infer Word}_${infer Rest}`
  ? SnakeToCamel<Capitalize<Rest>, `${Done}${Word}`>
  : `${Done}${Text}`;

/** A key in another case, or `string` where that is not sure. */
export type CasedKey<Key, Case, Start extends string = ''> = Key extends symbol
  ? Key
  : Key extends `${infer Sign extends '_' | '$'}${infer Rest}`
    ? CasedKey<Rest, Case, `${Start}${Sign}`>
    : string extends Snake<Key>
      ? string
      : `${Start}${Case extends 'camel' ? SnakeToCamel<Snake<Key>> : Snake<Key>}`;

/** A `T` with its keys in another case. Keys that are not sure become an index signature of all its values. */
export type WithCasedKeys<T, Case extends 'camel' | 'snake'> = unknown extends T
  ? T
  : T extends readonly unknown[]
    ? number extends T['length']
      ? WithCasedKeys<T[number], Case>[]
      : { -readonly [I in keyof T]: WithCasedKeys<T[I], Case> }
    : T extends Leaf
      ? T
      : | {
            -readonly [K in keyof T as CasedKey<K, Case>]: WithCasedKeys<
              string extends CasedKey<K, Case> ? T[keyof T] : T[K],
              Case
            >;
          }
        | IfInstance<T, T>;
