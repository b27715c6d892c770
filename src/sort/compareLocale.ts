import type { Comparator } from '../internal/order/Comparator';
import { missingRank } from '../internal/order/missing';
import { createCollator } from './internal/createCollator';

/**
 * Makes a comparator that orders strings as the readers of a language expect.
 *
 * It sets up one `Intl.Collator`, which a `localeCompare` with options may do for every pair. The order comes from
 * the engine's locale data, so it can differ between machines; that of {@link compareNatural} cannot. Missing values
 * go last. A comparison is O(n) in the length.
 *
 * @param locales - A language tag or a list of them, by default the user's. A malformed one throws a `RangeError`.
 * @param options - Those of `Intl.Collator`, such as `numeric` and `sensitivity`.
 * @returns A comparator of two strings.
 * @keywords alphabetical order, localeCompare, collator, case-insensitive sort, accents
 * @example
 * ['z', 'ä', 'a'].sort(compareLocale('de')); // => ['a', 'ä', 'z']
 * ['z', 'ä', 'a'].sort(compareLocale('sv')); // => ['a', 'z', 'ä']
 * sort(['pear', null, 'fig'], compareLocale('en')); // => ['fig', 'pear', null]
 */
export function compareLocale<T extends string | null | undefined = string>(
  locales?: Intl.LocalesArgument,
  options?: Intl.CollatorOptions,
): Comparator<T | string> {
  const compareTexts = createCollator(locales, options).compare;

  return (a, b) => {
    if (missingRank(a) > 0 || missingRank(b) > 0) return Math.sign(missingRank(a) - missingRank(b));
    return compareTexts(a!, b!);
  };
}
