import {
  cloneDeep,
  entries,
  findKey,
  fromEntries,
  get,
  invert,
  isNil,
  isNotNil,
  keys,
  mapEntries,
  mapKeys,
  mapValues,
  mergeDeep,
  omit,
  omitBy,
  omitPaths,
  parseJson,
  pick,
  pickBy,
  pickPaths,
  setIn,
  toNative,
  updateIn,
  values,
  zipObject,
  type BiMap,
  type Deque,
  type Heap,
  type ImmutableList,
  type ImmutableMap,
  type ImmutableSet,
  type LinkedList,
  type LruMap,
  type OrderedJson,
  type OrderedSet,
  type SortedList,
  type SortedMap,
  type SortedSet,
} from 'sheaves';
import { expectType } from './expectType.js';

interface Field {
  id: number;
  crop: string;
  note?: string | null;
}
interface Farm {
  owner?: { name: string };
  fields: Field[];
  place: readonly [number, string];
  prices: Map<string, { euros: number }>;
  stock: Record<string, number>;
  pages: { 404: string };
  extra: unknown;
}
type Shape = { kind: 'dot'; id: number } | { kind: 'line'; id: number; length: number };
declare const field: Field;
declare const farm: Farm;
declare const shape: Shape;
declare const counts: Record<string, number>;
declare const text: string;

expectType(keys(field)).toBe<('id' | 'crop' | 'note')[]>();
expectType(keys({ 1: 0 })).toBe<'1'[]>();
expectType(keys(counts)).toBe<string[]>();
expectType(values(field)).toBe<(string | number | null | undefined)[]>();
expectType(values(field as object)).toBe<unknown[]>();
expectType(entries(counts)).toBe<[key: string, value: number][]>();
expectType(findKey(field, (value) => value === 1)).toBe<'id' | 'crop' | 'note' | undefined>();
expectType(fromEntries(new Map<'a' | 'b', number>())).toBe<Partial<Record<'a' | 'b', number>>>();
expectType(zipObject(['a', 'b'], [1, 2])).toBe<Record<'a' | 'b', number>>();
expectType(zipObject([text], [] as number[])).toBe<Record<string, number | undefined>>();

expectType(pick(field, ['id', 'note'])).toBe<Pick<Field, 'id' | 'note'>>();
expectType(omit(field, ['id'])).toBe<Omit<Field, 'id'>>();
// @ts-expect-error: a Field has no such key
pick(field, ['size']);
// @ts-expect-error: a Field has no such key
omit(field, ['size']);
expectType(pick(field, 'id')).toBe<Pick<Field, 'id'>>();
const unnumbered = omit(shape, ['id']);
if (unnumbered.kind === 'line') expectType(unnumbered.length).toBe<number>();

expectType(pickBy(field, (value) => value)).toBe<Partial<Field>>();
expectType(pickBy(counts, (count) => count > 0)).toBe<Record<string, number>>();
expectType(pickBy({} as Record<string, number | null>, isNotNil)).toBe<Record<string, number>>();
expectType(omitBy(field, isNil).note).toBe<string | undefined>();
expectType(omitBy({} as Record<string, number | null>, isNil).any).toBe<number>();
expectType([1, null].filter(isNotNil)).toBe<number[]>();

expectType(mapValues(field, String)).toBe<{ id: string; crop: string; note?: string }>();
expectType(mapKeys(counts, (_, key) => key.length)).toBe<Record<number, number>>();
expectType(mapEntries(counts, (count, key) => [key, count > 0])).toBe<Record<string, boolean>>();
expectType(invert({ ok: 200 } as const)).toBe<Partial<Record<200, 'ok'>>>();
// @ts-expect-error: an array cannot be a key
invert({ ok: [] });

expectType(get(farm, 'fields')).toBe<Field[]>();
expectType(get(farm, 'fields[0].crop')).toBe<string | undefined>();
expectType(get(farm, ['fields', 0, 'id'])).toBe<number | undefined>();
expectType(get(farm, 'fields.length')).toBe<number>();
expectType(get(farm.fields, '[-1].id')).toBe<number | undefined>();
expectType(get(farm, 'place[1]')).toBe<string>();
expectType(get(farm, 'owner.name')).toBe<string | undefined>();
expectType(get(farm, 'owner.name', null)).toBe<string | null>();
expectType(get(farm, 'prices.oat.euros')).toBe<number | undefined>();
expectType(get(farm, 'stock.oat')).toBe<number | undefined>();
expectType(get(farm, ['stock', text])).toBe<number | undefined>();
expectType(get(farm, 'pages[404]')).toBe<string>();
expectType(get(farm, 'extra.a')).toBe<unknown>();
expectType(get(farm, 'nowhere')).toBe<unknown>();
expectType(get(farm, text)).toBe<unknown>();
expectType(get(farm, [text, text] as string[])).toBe<unknown>();

expectType(setIn(farm, 'fields[0].id', 2)).toBe<Farm>();
setIn(farm, text, 2);
setIn({}, 'a.b', 2);
// @ts-expect-error: an id is a number
setIn(farm, 'fields[0].id', 'two');
expectType(updateIn(farm, 'stock.oat', (sacks = 0) => sacks + 1)).toBe<Farm>();
// @ts-expect-error: there may be no value yet
updateIn(farm, 'stock.oat', (sacks) => sacks + 1);

const merged = mergeDeep(
  { db: { host: 'a', port: 1 }, tags: [1], on: 0 },
  { db: { port: '2' }, tags: ['x'], on: true },
);
expectType(merged.db).toBe<{ host: string; port: string }>();
expectType(merged.tags).toBe<(string | number)[]>();
expectType(merged.on).toBe<boolean>();
expectType(mergeDeep({ id: 1 }, {} as { id?: number }).id).toBe<number>();
expectType(mergeDeep({} as { id?: number }, { id: 1 }).id).toBe<number>();

expectType(cloneDeep(farm)).toBe<Farm>();
expectType(toNative({ sown: new Date(), bins: [] as readonly ReadonlySet<number>[] })).toBe<{
  sown: Date;
  bins: Set<number>[];
}>();

declare const maps: [
  SortedMap<string, Deque<number>>,
  LruMap<string, number>,
  BiMap<string, number>,
  ImmutableMap<string, number>,
];
declare const sets: [OrderedSet<number>, SortedSet<[1, 2]>, ImmutableSet<number>];
declare const lists: [Heap<number>, LinkedList<number>, SortedList<number>, ImmutableList<[1, 2]>];
expectType(toNative(maps)).toBe<
  [Map<string, number[]>, Map<string, number>, Map<string, number>, Map<string, number>]
>();
expectType(toNative(sets)).toBe<[Set<number>, Set<[1, 2]>, Set<number>]>();
expectType(toNative(lists)).toBe<[number[], number[], number[], [1, 2][]]>();
expectType(toNative(farm).fields[0].id).toBe<number>();
interface Stock {
  bins: SortedMap<string, number>;
}
expectType(toNative({} as Stock).bins).toBe<Map<string, number>>();
const document: OrderedJson = toNative(parseJson('1'));
expectType(toNative({ document, other: 1 as unknown }).other).toBe<unknown>();
expectType(get(maps[1], 'oat')).toBe<number | undefined>();

interface Team {
  id: number;
  lead: { name: string; token: string } | null;
  address: { city: string; zip?: number };
  members: { name: string; token: string }[];
  byRole: Record<string, { name: string; token: string }>;
}
declare const team: Team;
expectType(pickPaths(team, ['id', 'address.city'])).toBe<{ id: number; address: { city: string } }>();
expectType(pickPaths(team, [['address', 'city'], 'address.zip']).address).toBe<{
  city: string;
  zip?: number;
}>();
expectType(pickPaths(team, ['address.zip']).address).toBe<{ zip?: number } | undefined>();
expectType(pickPaths(team, ['lead.name']).lead).toBe<{ name: string } | undefined>();
expectType(pickPaths(team, ['members.*.name'])).toBe<{ members: { name: string }[] }>();
expectType(pickPaths(team, ['members[1].name']).members).toBe<({ name: string } | undefined)[] | undefined>();
expectType(pickPaths(team, [text]).address?.city).toBe<string | undefined>();
expectType(omitPaths(team, ['members.*.token']).members).toBe<{ name: string }[]>();
expectType(omitPaths(team, ['lead.token', 'id']).lead).toBe<{ name: string } | null>();
expectType(omitPaths(team, ['byRole.*.token']).byRole[text]).toBe<{ name: string }>();
expectType(omitPaths(team, ['byRole.cook']).byRole[text].token).toBe<string>();
expectType(omitPaths(farm, ['owner.name']).prices).toBe<Farm['prices']>();
expectType(omitPaths(team, [text]).id).toBe<number | undefined>();
// @ts-expect-error: it is gone
export const gone = omitPaths(team, ['id']).id;
// @ts-expect-error: one path is no list
omitPaths(team, 'id');

declare class KeyQueue {
  [Symbol.iterator](): Iterator<'id'>;
}
expectType(omit(field, new KeyQueue())).toBe<Omit<Field, 'id'>>();
expectType(pick(counts, 'oat')).toBe<Pick<Record<string, number>, 'oat'>>();
export const fewer: Record<string, number> = [[text]].reduce(omit, counts);
export const readPicked = <T extends object, K extends keyof T>(item: T, key: K) => pick(item, [key])[key];
expectType(get(JSON.parse(text), 'a.b')).toBe<ReturnType<typeof JSON.parse>>();

export const edited: object = null! as ReturnType<typeof setIn>;
export function setTwice<T extends object>(object: T, path: string): T {
  let current = setIn(object, path, 1 as never);
  if (path) current = object;
  return current;
}
