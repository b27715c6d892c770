import {
  ImmutableList,
  type ImmutableListBuilder,
  ImmutableMap,
  type ImmutableMapBuilder,
  ImmutableSet,
  type ImmutableSetBuilder,
} from 'sheaves';
import { expectType } from './expectType.js';

const list = new ImmutableList([1, 2]);
expectType(list.push(3).pop()).toBe<ImmutableList<number>>();
expectType(list.at(0)).toBe<number | undefined>();
expectType([...list.entries()]).toBe<[number, number][]>();
expectType(list.toBuilder()).toBe<ImmutableListBuilder<number>>();
expectType(list.toBuilder().pop()).toBe<number | undefined>();
expectType(list.toBuilder().set(0, 1).build()).toBe<ImmutableList<number>>();
export const wider: ImmutableList<number | string> = list;
// @ts-expect-error: the items are numbers
list.push('3');
// @ts-expect-error: a builder is not a version
export const notBuilt: ImmutableList<number> = list.toBuilder();

const map = new ImmutableMap([['a', 1]]);
expectType(map).toBe<ImmutableMap<string, number>>();
expectType(map.get('a')).toBe<number | undefined>();
expectType(map.toJSON()).toBe<[string, number][]>();
expectType(map.merge(new Map<string, number>()).toBuilder()).toBe<ImmutableMapBuilder<string, number>>();
expectType([...map.toBuilder().keys()]).toBe<string[]>();
expectType(map.toBuilder().delete('a')).toBe<boolean>();
// @ts-expect-error: the key may be missing
map.update('a', (count) => count + 1);

const set = new ImmutableSet([{ id: 1 }], { hash: ({ id }) => id, equals: (a, b) => a.id === b.id });
expectType(set.union([{ id: 2 }])).toBe<ImmutableSet<{ id: number }>>();
expectType(set.toBuilder().add({ id: 3 })).toBe<ImmutableSetBuilder<{ id: number }>>();
// @ts-expect-error: a hash is a number or a string
new ImmutableSet([1], { hash: (n) => [n] });

declare const pages: number[][];
expectType(
  list
    .concat(...pages)
    .insertAt(0, 1)
    .deleteAt(-1),
).toBe<ImmutableList<number>>();
expectType(
  map
    .merge(map, [['b', 2]])
    .toBuilder()
    .setAll(map)
    .build(),
).toBe<ImmutableMap<string, number>>();
expectType(
  set
    .toBuilder()
    .addAll(set)
    .deleteWhere(({ id }) => id > 1),
).toBe<number>();
// @ts-expect-error: push takes one value
list.push(3, 4);
