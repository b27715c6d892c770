export function createCollator(locales: Intl.LocalesArgument, options?: Intl.CollatorOptions): Intl.Collator {
  return new Intl.Collator(locales, options);
}
