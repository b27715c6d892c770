import { expandPalindrome, findAllPalindromes, isPalindrome, longestPalindrome } from 'sheaves';
import { expectType } from './expectType.js';

expectType(expandPalindrome('aba', 1, 1)).toBe<[start: number, end: number] | undefined>();
// @ts-expect-error: there is no such unit
isPalindrome('aba', { unit: 'word' });

expectType(longestPalindrome('aba')).toBe<string>();
expectType(longestPalindrome([1, 2] as const)).toBe<(1 | 2)[]>();
expectType(findAllPalindromes([1, 2], { minLength: 2 })).toBe<number[][]>();
expectType(findAllPalindromes('aba')).toBe<string[]>();
expectType(longestPalindrome(JSON.parse('"aba"'))).toBe<string>();
expectType(findAllPalindromes(JSON.parse('"aba"'))).toBe<string[]>();
expectType(['aba'].filter(isPalindrome)).toBe<string[]>();
expectType(['aba'].map(longestPalindrome)).toBe<string[]>();
// @ts-expect-error: the options for text need a string
isPalindrome(['a'], { ignoreCase: true });
// @ts-expect-error: here too
findAllPalindromes(['a'], { unit: 'grapheme' });
