import {
  applyDiff,
  clone,
  cloneDeepWith,
  diffDeep,
  filter,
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
