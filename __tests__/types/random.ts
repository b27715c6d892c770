import { randomInt, sample, sampleSize, seededRandom, shuffle, weightedSample } from 'sheaves';
import { expectType } from './expectType.js';

expectType(shuffle([1, 2] as const, seededRandom('deck'))).toBe<(1 | 2)[]>();
expectType(sample(new Set(['a']))).toBe<string | undefined>();
expectType(sampleSize('abc', 2)).toBe<string[]>();
expectType(weightedSample(['a'], (text) => text.length)).toBe<string | undefined>();
// @ts-expect-error: a weight is a number
weightedSample(['a'], (text) => text);
// @ts-expect-error: a seed is required
seededRandom();

expectType(randomInt(1, 6, seededRandom('die'))).toBe<number>();
// @ts-expect-error: both ends are required
randomInt(6);
