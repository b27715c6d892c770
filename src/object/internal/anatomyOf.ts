import { containerInfo } from '../../internal/containers/container';
import { ownKeys } from '../../internal/objects/ownKeys';
import { kindOf } from '../../internal/values/kindOf';
import { isPlain } from '../../internal/values/shapes';
import { bytesOf } from './bytesOf';
import { isFacade } from './isFacade';

/** The contents of a Map, a Set or an unordered container. */
export type Members = Map<unknown, unknown> | Set<unknown>;

/** Everything that two objects must agree on to be equal. */
export interface Anatomy {
  /** Compared by identity. */
  type: unknown;
  /** Compared by position. */
  items: ArrayLike<unknown>;
  /** The names of the properties to compare. */
  keys: PropertyKey[];
  /** Compared in any order. */
  members?: Members;
}

/** Takes an object apart for comparison. One that cannot be looked into is its own type, and has no parts. */
export function anatomyOf(value: object): Anatomy {
  const container = containerInfo(value);
  const type = container?.type ?? kindOf(value);
  const having = (parts: Partial<Anatomy>): Anatomy => ({ type, items: [], keys: [], ...parts });

  if (container) {
    const items = [...(value as Iterable<[unknown, unknown]>)];
    if (container.ordered) return having({ items });
    return having({ members: container.kind === 'map' ? new Map(items) : new Set(items) });
  }
  switch (type) {
    case 'Object':
      return having({ type: isPlain(value) ? type : Object.getPrototypeOf(value), keys: ownKeys(value) });
    case 'Map':
    case 'Set':
      if (!isFacade(value)) return having({ keys: ownKeys(value), members: value as Members });
      return having({
        members: type === 'Map' ? new Map(value as Map<unknown, unknown>) : new Set(value as Set<unknown>),
      });
    case 'Error':
      return having({ items: [reportOf(value as Error)], keys: ownKeys(value) });
    case 'DOMException':
      // A subclass may hold more than can be seen.
      if (value.constructor.name !== type) break;
      return having({
        items: [reportOf(value as Error)],
        keys: Object.keys(value).filter((key) => key !== 'stack'),
      });
    case 'ArrayBuffer':
    case 'DataView':
      return having({ items: bytesOf(value as ArrayBuffer) });
  }
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return having({ items: value as unknown[] });
  if (/^(Date|Number|String|Boolean|BigInt)$/.test(type))
    return having({ type: `${type} ${value.valueOf()}` });
  if (/^(RegExp|URL|URLSearchParams|Temporal\.\w+)$/.test(type)) return having({ type: `${type} ${value}` });
  if (/^(Headers|FormData)$/.test(type) && Symbol.iterator in value) {
    return having({ items: [...(value as Iterable<unknown>)] });
  }
  return having({ type: value });
}

/** What an error says in properties that are not enumerable. */
function reportOf(error: Error & { errors?: unknown; error?: unknown; suppressed?: unknown }): object {
  const { name, message, cause, errors } = error;
  const report = { name, message, cause, errors };
  return Object.hasOwn(error, 'suppressed')
    ? { ...report, error: error.error, suppressed: error.suppressed }
    : report;
}

/** Whether two objects are of one type, and have as many parts of each sort. */
export function haveSameOutline(a: Anatomy, b: Anatomy): boolean {
  return (
    a.type === b.type &&
    a.items.length === b.items.length &&
    a.keys.length === b.keys.length &&
    a.members?.size === b.members?.size
  );
}

/** The value of a Map's key. In a Set, a member is its own value. */
export function memberAt(members: Members, key: unknown): unknown {
  return 'get' in members ? members.get(key) : key;
}
