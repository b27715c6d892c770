import { intersect, uniq, uniqBy } from 'sheaves';
import { expectType } from './expectType.js';

expectType(uniq('abc')).toBe<string[]>();
expectType(intersect([1], new Set([2]))).toBe<number[]>();
// @ts-expect-error: a key is a function
uniqBy([{ id: 1 }], 'id');
