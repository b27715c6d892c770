import {
  dedupeBy,
  diffBy,
  difference,
  differenceBy,
  differenceWith,
  duplicatesBy,
  flow,
  intersect,
  intersectBy,
  intersection,
  intersectionBy,
  isSubset,
  union,
  unionBy,
  uniq,
  uniqBy,
  without,
  xor,
  xorBy,
} from 'sheaves';
import { expectType } from './expectType.js';

type User = { id: number; name: string };
type Ban = { id: number; until: Date };
declare const users: readonly User[];
declare const bans: ReadonlySet<Ban>;

expectType(uniq('abc')).toBe<string[]>();
expectType(uniqBy([{ id: 1 }], 'id')).toBe<{ id: number }[]>();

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

type Member = { id: number; tags: string[]; boss?: Member; address: { city: string } | null };
declare const members: Member[];
expectType(uniqBy(members, 'id')).toBe<Member[]>();
expectType(uniqBy<Member>(members, 'id')).toBe<Member[]>();
expectType(uniqBy(members, 'boss.boss.address.city')).toBe<Member[]>();
expectType(uniqBy(members, 'tags[0].length')).toBe<Member[]>();
expectType(uniqBy([new Map([['id', 1]])], 'id')).toBe<Map<string, number>[]>();
export const distinctIds = <T extends { id: number }>(rows: T[]): T[] => uniqBy(rows, 'id');
// @ts-expect-error: members have no such property
uniqBy(members, 'name');
// @ts-expect-error: nor such a path
uniqBy(members, 'address.town');

expectType(dedupeBy(members, 'address.city')).toBe<Member[]>();
expectType(duplicatesBy(users, 'name')).toBe<User[]>();
expectType(differenceBy(users, bans, 'id')).toBe<User[]>();
expectType(differenceBy(users, [], 'id')).toBe<User[]>();
expectType(differenceBy(members, members, 'boss.id')).toBe<Member[]>();
expectType(differenceBy<User>(users, users, (user) => user.name)).toBe<User[]>();
expectType(differenceBy<User, Ban>(users, bans, 'id')).toBe<User[]>();
expectType(intersectBy(users, bans, 'id')).toBe<User[]>();
expectType(intersectionBy(users, bans, 'id')).toBe<User[]>();
expectType(unionBy(users, bans, 'id')).toBe<(User | Ban)[]>();
expectType(xorBy(users, bans, 'id')).toBe<(User | Ban)[]>();
expectType(diffBy(users, bans, 'id').added).toBe<Ban[]>();
export const missingRows = <T extends { id: number }>(a: T[], b: T[]): T[] => differenceBy(a, b, 'id');
// @ts-expect-error: bans have no name
differenceBy(users, bans, 'name');
// @ts-expect-error: users have no end
unionBy(users, bans, 'until');

expectType(flow(uniqBy)(users, (user) => user.id)).toBe<User[]>();
expectType(flow(union)(users, users)).toBe<User[]>();
expectType(uniqBy<User, 'id'>(users, 'id')).toBe<User[]>();
export const wrapped: typeof uniqBy = (items, key) => uniqBy(items, key);
export const wrappedForTwo: typeof differenceBy = (a, b, key) => differenceBy(a, b, key);
export const swapped: typeof differenceBy = intersectBy;
