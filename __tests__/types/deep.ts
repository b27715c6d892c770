import {
  applyDiff,
  clone,
  cloneDeepWith,
  diffDeep,
  filter,
  flattenObject,
  isEqualWith,
  isMatch,
  mapKeysDeep,
  matches,
  mergeAll,
  mergeDeep,
  mergeInPlace,
  parseJson,
  stringifyJson,
  toNative,
  type OrderedJson,
  type SortedMap,
} from 'sheaves';
import { expectType } from './expectType.js';

interface Settings {
  db: { host: string; port: number };
  debug?: boolean;
}
declare const settings: Settings;
declare const overrides: { db?: { port?: number } } | undefined;

expectType(clone(settings)).toBe<Settings>();
expectType(cloneDeepWith(settings, (part) => (part instanceof Date ? part : undefined))).toBe<Settings>();
expectType(isEqualWith(settings, overrides, (_a, _b, key) => key === 'debug' || undefined)).toBe<boolean>();
expectType(isMatch(settings, { db: { port: 1 } })).toBe<boolean>();
expectType(filter([settings], matches({ debug: true }))).toBe<Settings[]>();
expectType(applyDiff(settings, diffDeep(settings, overrides))).toBe<Settings>();
applyDiff(settings, [{ type: 'remove', path: ['debug'] }]);
expectType(mapKeysDeep({ A: 1 }, (_, key) => key.toLowerCase())).toBe<unknown>();
expectType(mapKeysDeep<Settings>({}, (_, key) => key)).toBe<Settings>();

const layered = mergeAll([settings, overrides, null, { db: { user: 'ann' } }]);
expectType(layered.db.port).toBe<number>();
expectType(layered.db.user).toBe<string>();
expectType(mergeAll(new Set([settings]))).toBe<Settings>();
expectType(
  mergeAll([{ oat: 1 }, { oat: 2 }], { resolve: (a: number, b: number) => a + b }).oat,
).toBe<number>();
expectType(
  mergeDeep(settings, { debug: true }, { resolve: (a, _, key) => (key === 'db' ? a : undefined) }).debug,
).toBe<boolean>();
// @ts-expect-error: a number cannot be merged
mergeAll([1, 2]);
// @ts-expect-error: nor here
mergeDeep(1, 2);
// @ts-expect-error: null may not stand for an object
mergeDeep(settings, null);

export const changed: Settings = mergeInPlace(settings, overrides, ...[{ debug: true }]);
expectType(mergeInPlace(settings, { db: { user: 'ann' } }).db.user).toBe<string>();

// Parsed documents. These are exported, so that a compiler with `declaration` must be able to write their types.
const document = parseJson('{}');
export const merged = mergeDeep(document, parseJson('{}'));
export const all = mergeAll([document, document]);
export const plain = toNative(document);
export const wrapped = toNative({ document, wide: [parseJson('1', { bigInts: true })] });
expectType(merged).toBe<OrderedJson>();
expectType(all).toBe<OrderedJson>();
expectType(plain).toBe<OrderedJson>();
expectType(wrapped.wide).toBe<OrderedJson<number | bigint>[]>();
expectType(mergeDeep([1], ['a'])).toBe<(number | string)[]>();
if (document instanceof Map) {
  mergeDeep(document, parseJson('{}'));
  expectType(toNative(document)).toBe<Map<string, OrderedJson>>();
}

type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
declare const json: Json;
export const own = toNative(json);

expectType(stringifyJson(document, null, 2)).toBe<string>();
expectType(stringifyJson(1 as unknown, undefined, '\t')).toBe<string | undefined>();

// Members that a merge takes over whole. `View` is shaped as the type of what JSX can show.
interface Tag<Props = unknown> {
  type: string | ((props: Props) => View) | (new (props: Props) => object);
  props: Props;
  key: string | null;
}
interface Portal extends Tag {
  children: View;
}
type View =
  Tag | Portal | string | number | Iterable<View> | boolean | null | undefined | Promise<Tag | string>;
declare class Connection {
  private socket: number;
  host: string;
}
interface Panel {
  title: { icon: View; size: number };
  connection: Connection;
  widths: SortedMap<string, number>;
}
declare const panel: Panel;
declare const link: Tag<{ href: string; id: number }>;
export const restyled: Panel = mergeDeep(panel, {} as Partial<Panel>);
expectType(mergeDeep({ link }, { link: { props: { href: '/new' } } }).link.props.id).toBe<number>();
expectType(
  mergeDeep({ type: 'a', props: { x: 1 }, key: 'k' }, { type: 'a', props: {}, key: 'k' }).props.x,
).toBe<number>();

export const mergedWith = <A extends object, B extends object>(a: A, b: B) => mergeDeep(a, b);
export const versioned = <A extends object>(a: A) => mergeDeep(a, { version: 1 });
export const nativeIn = <T>(value: T) => toNative({ value });
export const flatOf = <T extends object>(value: T) => flattenObject(value);
expectType(flattenObject(document)).toBe<Record<string, unknown>>();
// @ts-expect-error: a number has no paths
flattenObject(1);
