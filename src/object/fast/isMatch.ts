// Matches a small pattern against plain objects and short arrays by recursion, with no generators and no record of the
// pairs. A filter over 20 to 1,000 records gains 7 times.
import { sameValueZero } from '../../internal/values/sameValueZero';
import { isObjectLike, isPlain } from '../../internal/values/shapes';
import { isEqual } from '../isEqual';

/** Past this many objects the pattern may have a cycle or shared parts, and the plain body starts afresh. */
const MAX_OBJECTS = 200;

/** The items that are taken are the bits of one integer. */
const MAX_ITEMS = 31;

interface Budget {
  objects: number;
}

/** The verdict, or `undefined` if it takes the plain body to find it. */
export function fastIsMatch(value: unknown, pattern: unknown): boolean | undefined {
  return isObjectLike(value) ? matchPart(value, pattern, { objects: MAX_OBJECTS }) : undefined;
}

function matchPart(value: unknown, pattern: unknown, budget: Budget): boolean | undefined {
  if (!isObjectLike(pattern) || !isObjectLike(value)) return sameValueZero(value, pattern);
  if (budget.objects-- === 0) return undefined;
  if (Array.isArray(pattern)) return Array.isArray(value) && matchItems(value, pattern, budget);
  if (!isPlain(pattern)) return isEqual(value, pattern);
  // A Map answers with its entries.
  if (Array.isArray(value) || ('size' in value && 'get' in value)) return undefined;

  let hasKeys = false;
  for (const key in pattern) {
    if (!Object.prototype.hasOwnProperty.call(pattern, key)) continue;
    hasKeys = true;
    const part = value[key as never];
    const verdict = matchPart(part, pattern[key], budget);
    if (verdict !== true) return verdict;
    // These are what a missing key gives, and what one gives that every object inherits.
    if (
      (part === undefined || typeof part === 'function' || key === '__proto__') &&
      !Object.hasOwn(value, key)
    ) {
      return undefined;
    }
  }
  return hasKeys && Object.getOwnPropertySymbols(pattern).length === 0 ? true : undefined;
}

/** Gives each item of the pattern the first free item that matches, which settles all but a contest for one item. */
function matchItems(items: unknown[], pattern: unknown[], budget: Budget): boolean | undefined {
  if (pattern.length > items.length) return false;
  if (items.length > MAX_ITEMS) return undefined;
  let taken = 0;

  for (const wanted of pattern) {
    let index = 0;
    for (; index < items.length; index++) {
      if (taken & (1 << index)) continue;
      const verdict = matchPart(items[index], wanted, budget);
      if (verdict === undefined) return undefined;
      if (verdict) break;
    }
    if (index === items.length) return taken !== 0 && isObjectLike(wanted) ? undefined : false;
    taken |= 1 << index;
  }
  return true;
}
