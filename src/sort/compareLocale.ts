import type { Comparator } from '../internal/order/Comparator';

/**
 * Makes a comparator that orders strings as the readers of a language expect.
 *
 * It sets up one `Intl.Collator`, which a `localeCompare` with options may do for every pair. The order comes from
 * the engine's locale data, so it can differ between machines; that of {@link compareNatural} cannot. A comparison is
 * O(n) in the length.
 *
 * @param locales - A language tag or a list of them, by default the user's. A malformed one throws a `RangeError`.
 * @param options - Those of `Intl.Collator`, such as `numeric` and `sensitivity`.
 * @returns A comparator of two strings.
 * @example
 * ['z', 'ä', 'a'].sort(compareLocale('de')); // => ['a', 'ä', 'z']
 * ['z', 'ä', 'a'].sort(compareLocale('sv')); // => ['a', 'z', 'ä']
 */
export function compareLocale(
  locales?: Intl.LocalesArgument,
  options?: Intl.CollatorOptions,
): Comparator<string> {
  try {
    return new Intl.Collator(locales as string, options).compare;
  } catch (cause) {
    const message = `compareLocale: ${(cause as Error).message} (locales: ${String(locales)})`;
    throw new (cause instanceof TypeError ? TypeError : RangeError)(message, { cause });
  }
}
