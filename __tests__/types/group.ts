import { groupBy } from 'sheaves';
import { expectType } from './expectType.js';

expectType(groupBy([1], (n) => (n > 0 ? 'up' : 'down')).up).toBe<number[] | undefined>();
expectType(groupBy([1], String)).toBe<Record<string, number[]>>();
// @ts-expect-error: an object cannot be a property key
groupBy([1], (n) => ({ n }));
