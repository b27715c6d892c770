import { containerInfo } from '../../internal/containers/container';
import { isPlain } from '../../internal/values/isPlain';
import { builtInOf } from './builtInOf';
import { bytesOf } from './bytesOf';
import { ownKeys } from './ownKeys';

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
  const type = container?.type ?? builtInOf(value);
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
      return having({ keys: ownKeys(value), members: value as Members });
    case 'Error': {
      const { name, message, cause, errors } = value as AggregateError;
      return having({ items: [{ name, message, cause, errors }], keys: ownKeys(value) });
    }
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
