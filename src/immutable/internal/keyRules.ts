import { assertFunction } from '../../internal/checks/kinds';
import { assertOptions } from '../../internal/checks/options';
import { typeError } from '../../internal/errors/errors';
import { sameValueZero } from '../../internal/values/sameValueZero';
import { hashOf } from './hashOf';

/** Makes keys count as the same by their contents. Without it they are compared as a `Map` compares them. */
export interface HashOptions<K> {
  /** Gives any number or string, the same one for keys that are equal. The fewer keys share one, the faster. */
  readonly hash?: (key: K) => number | string;
  /** Tells whether two keys are the same key. It needs a `hash` that agrees with it. */
  readonly equals?: (a: K, b: K) => boolean;
}

/** The slots that an entry takes: a key and its value in a map, and in a set a key that is its own value. */
export const MAP_WIDTH = 2;
export const SET_WIDTH = 1;

/**
 * What all versions of one hash trie have in common. It holds the caller's own functions and no wrappers, so that a
 * test framework's deep equality finds the rules of two tries with the same options equal.
 */
export interface KeyRules {
  /** The container's name, for errors. */
  readonly name: string;
  readonly width: number;
  readonly hash: ((key: unknown) => number | string) | undefined;
  readonly equals: (a: unknown, b: unknown) => boolean;
}

export function keyRules<K>(name: string, width: number, options: HashOptions<K> = {}): KeyRules {
  assertOptions(name, options, '{ hash, equals }');
  const { hash, equals = sameValueZero } = options as HashOptions<unknown>;
  assertFunction(name, equals, 'equals');
  if (hash !== undefined) assertFunction(name, hash, 'hash');
  else if (equals !== sameValueZero) throw typeError(name, 'equals needs a hash that agrees with it', hash);
  return { name, width, hash, equals };
}

/** The 32-bit integer that leads to a key's place. */
export function hashKey(rules: KeyRules, key: unknown): number {
  const { hash } = rules;
  if (hash === undefined) return hashOf(key);
  const result = hash(key);
  if (typeof result === 'number' || typeof result === 'string') return hashOf(result);
  throw typeError(rules.name, 'hash must return a number or a string', result);
}
