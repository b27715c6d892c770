import { assertFunction } from '../../internal/checks/assertFunction';
import { sameValueZero } from '../../internal/values/sameValueZero';
import { hashOf } from './hashOf';

/** Makes keys count as the same by their contents. Without it they are compared as a `Map` compares them. */
export interface HashOptions<K> {
  /** Gives any number or string, the same one for keys that are equal. The fewer keys share one, the faster. */
  readonly hash?: (key: K) => number | string;
  /** Tells whether two keys are the same key. It needs a `hash` that agrees with it. */
  readonly equals?: (a: K, b: K) => boolean;
}

/** What all versions of one hash trie have in common. */
export interface KeyRules {
  /** The slots that an entry takes: 2 for a key and its value, 1 in a set, whose key is its value. */
  readonly width: number;
  /** Gives a 32-bit integer. */
  readonly hash: (key: unknown) => number;
  readonly equals: (a: unknown, b: unknown) => boolean;
}

export function keyRules<K>(caller: string, width: number, options: HashOptions<K> = {}): KeyRules {
  const { hash, equals = sameValueZero } = options as HashOptions<unknown>;
  assertFunction(caller, equals, 'equals');
  if (hash === undefined) {
    if (equals !== sameValueZero) throw new TypeError(`${caller}: equals needs a hash that agrees with it`);
    return { width, hash: hashOf, equals };
  }
  assertFunction(caller, hash, 'hash');

  const checkedHash = (key: unknown): number => {
    const result = hash(key);
    if (typeof result === 'number' || typeof result === 'string') return hashOf(result);
    throw new TypeError(`${caller}: the hash ${String(result)} is not a number or a string`);
  };
  return { width, hash: checkedHash, equals };
}
