import { mergeKind } from '../../internal/values/mergeKind';
import type { DeepDifference } from '../diffDeep';
import { branchesOf } from '../internal/branchesOf';
import { sameLeaf } from './sameLeaf';

/**
 * Lists the places at which two values differ, in the order of `before`, with added keys last.
 *
 * It looks into plain objects and Maps by key, and into arrays by position. Dates and Sets are compared whole, and any
 * other object by identity. A cycle overflows the stack.
 *
 * @example
 * diffDeep({ rows: 4 }, { rows: 5 }); // => [{ type: 'change', path: ['rows'], before: 4, after: 5 }]
 */
export function diffDeep(before: unknown, after: unknown): DeepDifference[] {
  const differences: DeepDifference[] = [];

  function visit(was: unknown, is: unknown, path: unknown[]): void {
    if (was === is) return;
    const old = branchesOf(was);
    const now = branchesOf(is);
    if (!old || !now || mergeKind(was) !== mergeKind(is)) {
      if (!sameLeaf(was, is)) differences.push({ type: 'change', path, before: was, after: is });
      return;
    }
    for (const [key, part] of old) {
      if (now.has(key)) visit(part, now.get(key), [...path, key]);
      else differences.push({ type: 'remove', path: [...path, key], before: part, after: undefined });
    }
    for (const [key, part] of now) {
      if (old.has(key)) continue;
      differences.push({ type: 'add', path: [...path, key], before: undefined, after: part });
    }
  }

  visit(before, after, []);
  return differences;
}
