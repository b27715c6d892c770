import { assertGlobal } from '../../internal/checks/host';
import { rangeError, typeError } from '../../internal/errors/errors';

/** A collator, or an error that says which argument the engine refused. The engine's own error is its `cause`. */
export function createCollator(locales: Intl.LocalesArgument, options?: Intl.CollatorOptions): Intl.Collator {
  assertGlobal('compareLocale', 'Intl.Collator');
  let hasGoodLocales = false;
  try {
    Intl.getCanonicalLocales(locales as string);
    hasGoodLocales = true;
    return new Intl.Collator(locales, options);
  } catch (cause) {
    const makeError = (cause as Error).name === 'TypeError' ? typeError : rangeError;
    const error = hasGoodLocales
      ? makeError('compareLocale', 'options must be ones that Intl.Collator takes', options)
      : makeError('compareLocale', 'locales must be language tags such as "en-GB"', locales);
    throw Object.assign(error, { cause });
  }
}
