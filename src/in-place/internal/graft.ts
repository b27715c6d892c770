import { typeError } from '../../internal/errors/errors';
import { childrenOf, type Branch } from '../../internal/values/branches';
import { isOrdinary } from '../../internal/values/kindOf';
import { replacesWhole } from '../../internal/values/marks';
import { mergeKind } from '../../internal/values/mergeKind';
import { accessorOf, classAccessorOf, isFront } from './accessors';
import { readKey, writeKey } from './editKey';
import { lostEditError } from './editPath';

/** Moves the parts of `source`, which no one else holds, into `target`. */
export function graft(target: object, source: Branch): void {
  const pairs: [object, Branch][] = [[target, source]];
  const met = new Map<Branch, Set<object>>();
  const copies: [parent: object, key: unknown, copy: object][] = [];

  // The loop also visits the pairs that it adds.
  for (const [into, from] of pairs) {
    const partners = met.get(from) ?? new Set();
    if (partners.has(into)) continue;
    met.set(from, partners.add(into));

    for (const [key, part] of childrenOf(from)) {
      const partner = partnerOf(into, key, part);
      if (partner) {
        pairs.push([partner, part as Branch]);
        if (isCopy(into, key, partner)) copies.push([into, key, partner]);
      } else if (part !== undefined || readKey(into, key) === undefined) {
        replace(into, key, part);
      }
    }
  }
  for (const [parent, key, copy] of copies.reverse()) replace(parent, key, copy);
}

/** Whether a value is a plain object, or an instance that holds no items. */
export function isInstance(value: unknown): value is object {
  return isOrdinary(value) && !(Symbol.iterator in value);
}

/** The object under a key that `part` is merged into, if there is one. */
function partnerOf(parent: object, key: unknown, part: unknown): object | undefined {
  const kind = mergeKind(part);
  if (!kind || kind === 'array') return undefined;
  const current = readKey(parent, key);
  if (replacesWhole(current, part)) return undefined;
  if (mergeKind(current) === kind) return current as object;
  return kind === 'object' && isInstance(current) && accessorOf(parent, key) && isFront(current)
    ? current
    : undefined;
}

/** Whether a getter gave a new object, which must go back through the setter once it is edited. */
function isCopy(parent: object, key: unknown, child: object): boolean {
  if (readKey(parent, key) === child) return false;
  if (accessorOf(parent, key)?.set) return true;
  // An own getter may give a new view of objects that last, and a merge into those is not lost.
  if (classAccessorOf(parent, key)) throw lostEditError('mergeInPlace', key);
  return false;
}

/** A source's key never hides a getter, since the caller did not name it. */
function replace(parent: object, key: unknown, child: unknown): void {
  const accessor = classAccessorOf(parent, key);
  if (accessor && !accessor.set) throw typeError('mergeInPlace', 'the key must be writable', key);
  writeKey('mergeInPlace', parent, key, child);
}
