import { rangeError, typeError } from '../../internal/errors/errors';
import type { ArrayMerge, Resolve } from './mergeTwo';

/** The options of a merge, checked. A primitive in their place is the index or key that a callback gets. */
export function readMergeOptions(
  caller: string,
  options: { arrays?: ArrayMerge; resolve?: Resolve } | undefined,
): { arrays: ArrayMerge; resolve: Resolve | undefined } {
  if (typeof options === 'function') {
    throw typeError(caller, 'options must be an object such as { resolve }', options);
  }
  const { arrays = 'replace', resolve } = options ?? {};
  if (arrays !== 'replace' && arrays !== 'concat' && arrays !== 'index') {
    throw rangeError(caller, 'arrays must be "replace", "concat" or "index"', arrays);
  }
  if (resolve !== undefined && typeof resolve !== 'function') {
    throw typeError(caller, 'resolve must be a function', resolve);
  }
  return { arrays, resolve };
}
