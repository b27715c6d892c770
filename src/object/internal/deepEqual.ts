import { isObject } from '../../internal/values/isObject';
import { sameValueZero } from '../../internal/values/sameValueZero';
import { anatomyOf } from './anatomyOf';
import { equalityWithin } from './equalityWithin';
import { isPlain } from '../../internal/values/isPlain';
import { ownKeys } from './ownKeys';

/**
 * How many parts are compared for each pair of objects that is remembered. Remembering every pair would take most
 * of the time, and remembering these few is enough to end cycles and to bound the work on shared references.
 */
const PARTS_PER_LINK = 64;

/** Walks two values side by side. `pending` holds the pairs of objects that are still to be looked into. */
export function deepEqual(left: unknown, right: unknown): boolean {
  const pending: object[] = [];
  let unpaired: [object[], object[]] | undefined;
  let links: Map<object, object> | undefined;
  let parts = 0;
  if (!mayEqual(left, right, pending)) return false;

  while (pending.length > 0) {
    const b = pending.pop()!;
    const a = pending.pop()!;
    if (links && rootOf(a, links) === rootOf(b, links)) continue;

    if (Array.isArray(a) && Array.isArray(b)) {
      if (!itemsMayEqual(a, b, pending)) return false;
      parts += a.length;
    } else if (isPlain(a) && isPlain(b)) {
      const keys = ownKeys(a);
      if (!propertiesMayEqual(a, b, keys, ownKeys(b), pending)) return false;
      parts += keys.length;
    } else {
      const x = anatomyOf(a);
      const y = anatomyOf(b);
      const verdict =
        x.type === y.type &&
        itemsMayEqual(x.items, y.items, pending) &&
        propertiesMayEqual(a, b, x.keys, y.keys, pending) &&
        (!x.members || membersMayEqual(x.members, y.members!, pending));
      if (verdict === false) return false;
      if (!verdict) {
        unpaired ??= [[], []];
        unpaired[0].push(a);
        unpaired[1].push(b);
      }
      parts += x.items.length + x.keys.length + (x.members?.size ?? 0);
    }

    if (parts > PARTS_PER_LINK) {
      parts = 0;
      links ??= new Map();
      links.set(rootOf(a, links), rootOf(b, links));
    }
  }
  return !unpaired || equalityWithin(unpaired)(...unpaired);
}

/** Settles a pair at once, unless both are objects: those are put off, and taken for equal until then. */
function mayEqual(a: unknown, b: unknown, pending: object[]): boolean {
  return sameValueZero(a, b) || (isObject(a) && isObject(b) && pending.push(a, b) > 0);
}

function itemsMayEqual(a: ArrayLike<unknown>, b: ArrayLike<unknown>, pending: object[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!mayEqual(a[index], b[index], pending)) return false;
  return true;
}

function propertiesMayEqual(
  a: object,
  b: object,
  keysOfA: PropertyKey[],
  keysOfB: PropertyKey[],
  pending: object[],
): boolean {
  if (keysOfA.length !== keysOfB.length) return false;
  for (let index = 0; index < keysOfA.length; index++) {
    const key = keysOfA[index] as never;
    if (key !== keysOfB[index] && !Object.prototype.propertyIsEnumerable.call(b, key)) return false;
    if (!mayEqual(a[key], b[key], pending)) return false;
  }
  return true;
}

/** Pairs the members of two Maps or Sets by looking keys up, or gives `undefined` where that cannot tell. */
function membersMayEqual(
  a: Map<unknown, unknown> | Set<unknown>,
  b: Map<unknown, unknown> | Set<unknown>,
  pending: object[],
): boolean | undefined {
  if (a.size !== b.size) return false;
  if (a.size === 1) return itemsMayEqual([...a], [...b], pending);
  for (const [key, value] of a.entries()) {
    const other = 'get' in b ? b.get(key) : key;
    if (isObject(key) && !(b.has(key) && value === other)) return undefined;
    if (!b.has(key) || !mayEqual(value, other, pending)) return false;
  }
  return true;
}

/** The object that stands for all those taken to equal this one (union-find, with path splitting). */
function rootOf(value: object, links: Map<object, object>): object {
  for (let next; (next = links.get(value)); value = next) links.set(value, links.get(next) ?? next);
  return value;
}
