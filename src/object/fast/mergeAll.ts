// Merges trees of plain objects and arrays by recursion, with no record of the pairs. On three layers of settings that
// gains 2.8 times with 20 sections, and 1.7 times with 1,000.
import { setOwn } from '../../internal/objects/ownKeys';
import { isMarked } from '../../internal/values/marks';
import { mergeKind } from '../../internal/values/mergeKind';
import { isObjectLike, isPlain } from '../../internal/values/shapes';
import type { ArrayMerge } from '../internal/mergeTwo';

const MAX_DEPTH = 64;

/** What a step gives on meeting a Map, a symbol key, a marked object, great depth, or one object twice in a source. */
const UNSUITED = {};

type Properties = Record<string, unknown>;

/** The merged value, or `undefined` if the sources need the plain body. */
export function fastMergeAll(sources: readonly object[], arrays: ArrayMerge): object | undefined {
  const result = {};
  for (const source of sources) {
    if (mergeProperties(result, source as Properties, arrays, new Set([source]), 0) === UNSUITED)
      return undefined;
  }
  return result;
}

/** `under` is part of the result, so it may be changed. */
function layOver(
  under: unknown,
  over: object,
  arrays: ArrayMerge,
  seen: Set<object>,
  depth: number,
): unknown {
  const isArray = Array.isArray(over);
  if (!isArray && !isPlain(over)) return mergeKind(over) ? UNSUITED : over;
  const { size } = seen;
  if (depth > MAX_DEPTH || seen.add(over).size === size) return UNSUITED;
  if (!isArray) return mergeProperties(isPlain(under) ? under : {}, over, arrays, seen, depth + 1);
  return mergeItems(arrays !== 'replace' && Array.isArray(under) ? under : [], over, arrays, seen, depth + 1);
}

function mergeProperties(
  result: Properties,
  source: Properties,
  arrays: ArrayMerge,
  seen: Set<object>,
  depth: number,
): object {
  if (isMarked(source)) return UNSUITED;
  for (const key in source) {
    if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
    let value = source[key];
    if (isObjectLike(value)) {
      value = layOver(Object.hasOwn(result, key) ? result[key] : undefined, value, arrays, seen, depth);
      if (value === UNSUITED) return UNSUITED;
    }
    if (value !== undefined || !Object.hasOwn(result, key)) setOwn(result, key, value);
  }
  return Object.getOwnPropertySymbols(source).length > 0 ? UNSUITED : result;
}

function mergeItems(
  result: unknown[],
  source: unknown[],
  arrays: ArrayMerge,
  seen: Set<object>,
  depth: number,
): object {
  const start = arrays === 'index' ? 0 : result.length;
  for (let index = 0; index < source.length; index++) {
    const at = start + index;
    let value = source[index];
    if (isObjectLike(value)) value = layOver(result[at], value, arrays, seen, depth);
    if (value === UNSUITED) return UNSUITED;
    if (value !== undefined || at === result.length) result[at] = value;
  }
  return result;
}
