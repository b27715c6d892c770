import { ownArguments } from '../../internal/names/callbackArguments';

/** The sources given to `concat`, `merge` and their like, without what `map` adds when the method is its callback. */
export function ownSources<S>(sources: readonly S[]): readonly S[] {
  if (sources.length < 3) return sources;
  const [first, ...others] = sources;
  return [first, ...ownArguments(first, others)];
}
