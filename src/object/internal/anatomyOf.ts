import { containerInfo } from '../../internal/containers/container';
import { builtInOf } from './builtInOf';
import { bytesOf } from './bytesOf';
import { isPlain } from '../../internal/values/isPlain';
import { ownKeys } from './ownKeys';

/** Everything that two objects must agree on to be equal. */
export interface Anatomy {
  /** Compared by identity. */
  type: unknown;
  /** Compared by position. */
  items: ArrayLike<unknown>;
  /** The names of the properties to compare. */
  keys: PropertyKey[];
  /** Compared in any order. */
  members?: Map<unknown, unknown> | Set<unknown>;
}

/** Takes an object apart for comparison. One that cannot be looked into is its own type, and has no parts. */
export function anatomyOf(value: object): Anatomy {
  const container = containerInfo(value);
  const type = container?.type ?? builtInOf(value);
  const withItems = (items: ArrayLike<unknown>, keys: PropertyKey[] = []): Anatomy => ({ type, items, keys });

  if (container) {
    const contents = [...(value as Iterable<[unknown, unknown]>)];
    if (container.ordered) return withItems(contents);
    return {
      type,
      items: [],
      keys: [],
      members: container.kind === 'map' ? new Map(contents) : new Set(contents),
    };
  }
  switch (type) {
    case 'Object':
      return { type: isPlain(value) || Object.getPrototypeOf(value), items: [], keys: ownKeys(value) };
    case 'Map':
    case 'Set':
      return { type, items: [], keys: ownKeys(value), members: value as Set<unknown> };
    case 'Error': {
      const { name, message, cause, errors } = value as AggregateError;
      return withItems([name, message, cause, errors], ownKeys(value));
    }
    case 'Date':
    case 'Number':
    case 'String':
    case 'Boolean':
    case 'BigInt':
      return withItems([value.valueOf()]);
    case 'RegExp':
    case 'URL':
    case 'URLSearchParams':
      return withItems([`${value}`]);
    case 'ArrayBuffer':
    case 'DataView':
      return withItems(bytesOf(value as ArrayBuffer));
  }
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return withItems(value as unknown[]);
  return { type: value, items: [], keys: [] };
}
