import { ownKeys, setOwn } from '../../internal/objects/ownKeys';
import { childOf, childrenOf, putChild, shallowCopyOf, type Branch } from '../../internal/values/branches';
import { isHandle, replacesWhole } from '../../internal/values/marks';
import { mergeKind } from '../../internal/values/mergeKind';
import { isPlain } from '../../internal/values/shapes';

export type ArrayMerge = 'replace' | 'concat' | 'index';
export type Resolve = (a: unknown, b: unknown, key: unknown) => unknown;

/**
 * Lays `b` over `a`. Each pair of objects is merged once, so a cycle in them becomes a cycle in the result.
 *
 * A series of merges passes one `unshared` to all. It gathers the new objects that only one place refers to, and the
 * next merge changes those where it would copy them, so that the series takes linear time.
 */
export function mergeTwo(
  a: unknown,
  b: unknown,
  arrays: ArrayMerge,
  resolve?: Resolve,
  unshared?: Set<unknown>,
): unknown {
  const results = new Map<unknown, Map<unknown, object>>();
  const pending: (() => void)[] = [];

  const blends = (under: unknown, over: unknown, kind: string | undefined): boolean =>
    mergeKind(under) === kind && (kind !== 'array' || arrays !== 'replace') && !replacesWhole(under, over);

  /** A new object comes back empty, and is filled when its turn comes. */
  const merge = (under: unknown, over: unknown): unknown => {
    const top = over === undefined ? under : over;
    const kind = mergeKind(top);
    if (!kind || isHandle(top)) return top;
    const base = over !== undefined && blends(under, over, kind) ? under : undefined;
    // `process.env` or a module that meets nothing to merge with is taken over as it is.
    if (!base && kind === 'object' && !isPlain(top)) return top;

    let byTop = results.get(base);
    if (!byTop) results.set(base, (byTop = new Map()));
    const known = byTop.get(top);
    if (known) {
      unshared?.delete(known);
      return known;
    }

    const result = kind === 'object' ? {} : kind === 'array' ? [] : new Map();
    byTop.set(top, result);
    unshared?.add(result);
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

  /** As `merge`, for an `under` that nothing else leads to. */
  const update = (under: unknown, over: unknown): unknown => {
    if (over === undefined) return under;
    if (!unshared?.has(under) || !blends(under, over, mergeKind(over))) return merge(under, over);
    const result = under as Branch;
    pending.push(() => {
      const start = Array.isArray(result) && arrays === 'concat' ? result.length : 0;
      for (const [key, part] of childrenOf(shallowCopyOf(over as Branch))) {
        const at = start > 0 ? start + (key as number) : key;
        putChild(result, at, update(childOf(result, at), part));
      }
    });
    return result;
  };

  const merged = unshared?.has(a) ? update(a, b) : merge(a, b);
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
  const over = b instanceof Map ? b : new Map(b);
  for (const [key, value] of a ?? []) result.set(key, combine(value, over.get(key), key));
  for (const [key, value] of over) if (!result.has(key)) result.set(key, combine(undefined, value, key));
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
