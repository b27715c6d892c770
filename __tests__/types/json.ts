import { parseJson, stringifyJson, type OrderedJson, type ParseJsonError } from 'sheaves';
import { expectType } from './expectType.js';

expectType(parseJson('1')).toBe<OrderedJson>();
expectType(parseJson(new Uint8Array(), { maxDepth: 1 })).toBe<OrderedJson>();
expectType(parseJson(new ArrayBuffer(0), { bigInts: true })).toBe<OrderedJson<number | bigint>>();
// @ts-expect-error: there is no such policy
parseJson('1', { duplicateKeys: 'first' });

const document = parseJson('{}');
if (document instanceof Map) expectType(document.get('a')).toBe<OrderedJson | undefined>();
declare const error: ParseJsonError;
expectType(error.line).toBe<number>();

expectType(stringifyJson(document, { indent: '\t' })).toBe<string>();
expectType(stringifyJson(() => 1)).toBe<undefined>();
expectType(stringifyJson(1 as unknown)).toBe<string | undefined>();
