import { expandPalindrome, isPalindrome } from 'sheaves';
import { expectType } from './expectType.js';

expectType(expandPalindrome('aba', 1, 1)).toBe<[start: number, end: number] | undefined>();
// @ts-expect-error: there is no such unit
isPalindrome('aba', { unit: 'word' });
