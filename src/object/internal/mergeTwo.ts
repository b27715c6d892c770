import { setOwn } from '../../internal/objects/setOwn';
import { isPlain } from '../../internal/values/isPlain';
import { mergeKind } from '../../internal/values/mergeKind';
import { ownKeys } from './ownKeys';

export type ArrayMerge = 'replace' | 'concat' | 'index';
export type Resolve = (a: unknown, b: unknown, key: unknown) => unknown;

/** Lays `b` over `a`. Each pair of objects is merged once, so a cycle in them becomes a cycle in the result. */
export function mergeTwo(a: unknown, b: unknown, arrays: ArrayMerge, resolve?: Resolve): unknown {
  const results = new Map<unknown, Map<unknown, object>>();
  const pending: (() => void)[] = [];

  /** A new object comes back empty, and is filled when its turn comes. */
  const merge = (under: unknown, over: unknown): unknown => {
    const top = over === undefined ? under : over;
    const kind = mergeKind(top);
    if (!kind) return top;
    const isMerged =
      over !== undefined && mergeKind(under) === kind && (kind !== 'array' || arrays !== 'replace');
    // `process.env` or a module that meets nothing to merge with is taken over as it is.
    if (!isMerged && kind === 'object' && !isPlain(top)) return top;
    const base = isMerged ? under : undefined;

    let byTop = results.get(base);
    if (!byTop) results.set(base, (byTop = new Map()));
    const known = byTop.get(top);
    if (known) return known;

    const result = kind === 'object' ? {} : kind === 'array' ? [] : new Map();
    byTop.set(top, result);
    pending.push(() => {
      if (Array.isArray(result)) fillArray(result, base as unknown[], top as unknown[], arrays, combine);
      else if (result instanceof Map) fillMap(result, base as typeof result, top as typeof result, combine);
      else fillObject(result, base as object, top as object, combine);
    });
    return result;
  };
  const combine: Resolve = (under, over, key) => {
    const resolved = under === undefined || over === undefined ? undefined : resolve?.(under, over, key);
    return resolved === undefined ? merge(under, over) : resolved;
  };

  const merged = merge(a, b);
  while (pending.length > 0) pending.pop()!();
  return merged;
}

function fillArray(
  result: unknown[],
  a: unknown[] = [],
  b: unknown[],
  arrays: ArrayMerge,
  combine: Resolve,
): void {
  const start = arrays === 'index' ? 0 : a.length;
  const length = Math.max(a.length, start + b.length);
  for (let index = 0; index < length; index++) {
    result.push(combine(a.at(index), index < start ? undefined : b.at(index - start), index));
  }
}

function fillMap(
  result: Map<unknown, unknown>,
  a: Map<unknown, unknown> | undefined,
  b: Map<unknown, unknown>,
  combine: Resolve,
): void {
  for (const [key, value] of a ?? []) result.set(key, combine(value, b.get(key), key));
  for (const [key, value] of b) if (!result.has(key)) result.set(key, combine(undefined, value, key));
}

function fillObject(
  result: Record<PropertyKey, unknown>,
  a: object | undefined,
  b: object,
  combine: Resolve,
): void {
  for (const key of a ? ownKeys(a) : []) {
    const over = Object.prototype.propertyIsEnumerable.call(b, key) ? b[key as never] : undefined;
    setOwn(result, key, combine(a![key as never], over, key));
  }
  for (const key of ownKeys(b)) {
    if (!Object.hasOwn(result, key)) setOwn(result, key, combine(undefined, b[key as never], key));
  }
}
