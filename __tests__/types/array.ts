import { chunk, partition, zip } from 'sheaves';
import { expectType } from './expectType.js';

declare const mixed: readonly (string | number)[];

expectType(chunk([1, 2] as const, 1)).toBe<(1 | 2)[][]>();
// @ts-expect-error: a size is a number
chunk([1], '3');
// @ts-expect-error: a plain object is not iterable
chunk({ length: 1 }, 1);

expectType(partition(mixed, (item) => typeof item === 'string' && item !== '')).toBe<
  [passed: (string | number)[], failed: (string | number)[]]
>();
expectType(partition(mixed, (item): item is string => typeof item === 'string')).toBe<
  [passed: string[], failed: number[]]
>();

expectType(zip([1], 'ab', new Set([true]))).toBe<[number, string, boolean][]>();
