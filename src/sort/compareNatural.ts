import { assertString } from '../internal/checks/kinds';
import { missingRank } from '../internal/order/missing';

/**
 * Orders strings with each run of digits taken as a number, so that `file2` comes before `file10`.
 *
 * All other characters go by code unit, so capitals come first and the order is the same in every locale. Numbers may
 * be of any length, and have no sign or decimal point. Only identical strings tie: where nothing else differs, code
 * units settle leading zeros. Missing values go last. For people's languages, use {@link compareLocale}. O(n) in the
 * length.
 *
 * @param a - The left string.
 * @param b - The right string.
 * @returns -1 when `a` goes first, 1 when `b` does, and 0 for a tie.
 * @keywords natural sort, alphanumeric order, version numbers, file names, natsort
 * @example
 * ['v1.10', 'v1.9', 'v1.09'].sort(compareNatural); // => ['v1.09', 'v1.9', 'v1.10']
 */
export function compareNatural(a: string | null | undefined, b: string | null | undefined): number;
// Inference reads the last signature, and from this one it gets `string` where nothing else gives a type.
export function compareNatural(a: string | null | undefined, b: string): number;
export function compareNatural(a: string | null | undefined, b: string | null | undefined): number {
  if (missingRank(a) === 0) assertString('compareNatural', a, 'a');
  if (missingRank(b) === 0) assertString('compareNatural', b, 'b');

  if (typeof a !== 'string' || typeof b !== 'string') return Math.sign(missingRank(a) - missingRank(b));
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    const endA = endOfDigits(a, i);
    const endB = endOfDigits(b, j);
    let left = a[i]!;
    let right = b[j]!;
    if (endA > i && endB > j) {
      const width = Math.max(endA - i, endB - j);
      left = a.slice(i, endA).padStart(width, '0');
      right = b.slice(j, endB).padStart(width, '0');
    }
    if (left !== right) return left < right ? -1 : 1;
    i = Math.max(endA, i + 1);
    j = Math.max(endB, j + 1);
  }
  if (i < a.length) return 1;
  if (j < b.length) return -1;
  return a === b ? 0 : a < b ? -1 : 1;
}

function endOfDigits(text: string, index: number): number {
  while (index < text.length && text[index]! >= '0' && text[index]! <= '9') index++;
  return index;
}
