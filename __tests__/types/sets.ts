import {
  diffBy,
  difference,
  differenceBy,
  differenceWith,
  intersect,
  intersection,
  intersectionBy,
  isSubset,
  union,
  unionBy,
  uniq,
  uniqBy,
  without,
  xor,
} from 'sheaves';
import { expectType } from './expectType.js';

type User = { id: number; name: string };
type Ban = { id: number; until: Date };
declare const users: readonly User[];
declare const bans: ReadonlySet<Ban>;

expectType(uniq('abc')).toBe<string[]>();
// @ts-expect-error: a key is a function
uniqBy([{ id: 1 }], 'id');

expectType(intersect([1], new Set([2]))).toBe<number[]>();
expectType(intersection([1], new Set([2]))).toBe<number[]>();
expectType(union([1, 2] as const, [3] as const)).toBe<(1 | 2 | 3)[]>();
expectType(xor(users, users)).toBe<User[]>();
expectType(without(['a', 'b'] as const, 'a')).toBe<('a' | 'b')[]>();
// @ts-expect-error: numbers and strings never match
difference([1], ['1']);
// @ts-expect-error: numbers and strings never match
isSubset([1], ['1']);

expectType(differenceBy(users, bans, (row) => row.id)).toBe<User[]>();
expectType(intersectionBy(users, bans, (row) => row.id)).toBe<User[]>();
expectType(unionBy(users, bans, (row) => row.id)).toBe<(User | Ban)[]>();
expectType(differenceWith(users, [7], (user, id) => user.id === id)).toBe<User[]>();
// @ts-expect-error: the key function also gets bans, which have no name
differenceBy(users, bans, (row) => row.name);

expectType(diffBy(users, bans, (row) => row.id)).toBe<{
  added: Ban[];
  removed: User[];
  kept: [before: User, after: Ban][];
}>();
