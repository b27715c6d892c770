import { containerInfo, type ContainerInfo } from '../../internal/containers/container';
import { defineOwn, ownKeys } from '../../internal/objects/ownKeys';
import { kindOf } from '../../internal/values/kindOf';
import { isHandle } from '../../internal/values/marks';
import { isPlain, isRawJson } from '../../internal/values/shapes';
import type { Blank } from './Blank';
import { bytesOf } from './bytesOf';
import { copiedItems } from './copiedItems';
import { fillContents } from './fillContents';
import { isFacade } from './isFacade';

/** Begins a copy of any object, of the same class. What cannot be looked into is its own copy. */
export function blankOf(value: object): Blank {
  const container = containerInfo(value);
  if (container) return blankContainer(value, container);
  if (isHandle(value)) return { copy: value };
  const builtIn = kindOf(value);
  const copy = newBuiltIn(value, builtIn);
  if (copy === value) return { copy };
  if ((builtIn === 'Map' || builtIn === 'Set') && isFacade(value)) {
    return {
      copy,
      fill: (copyPart) => fillContents(copy, value, builtIn === 'Map' ? 'map' : 'set', copyPart),
    };
  }

  // A built-in of another realm becomes one of this realm, and every other class is kept.
  const prototype = Object.getPrototypeOf(value);
  const isBuiltIn =
    builtIn === 'Object' ? prototype && isPlain(value) : prototype?.constructor?.name === builtIn;
  if (!isBuiltIn) Object.setPrototypeOf(copy, prototype);

  return {
    copy,
    fill(copyPart) {
      if (builtIn === 'Array') fillContents(copy, value, 'list', copyPart);
      if (builtIn === 'Map') fillContents(copy, value, 'map', copyPart);
      if (builtIn === 'Set') fillContents(copy, value, 'set', copyPart);
      for (const key of fieldsOf(value, builtIn, isBuiltIn)) {
        const isEnumerable = Object.prototype.propertyIsEnumerable.call(value, key);
        defineOwn(copy, key, copyPart(value[key as never], key), isEnumerable);
      }
    },
  };
}

function blankContainer(value: object, container: ContainerInfo): Blank {
  const blank = container.blank();
  let originals: unknown[];
  let items: unknown[];
  return {
    copy: blank.copy,
    fill(copyPart) {
      originals = [...(value as Iterable<unknown>)];
      items = copiedItems(originals, container.kind, copyPart);
    },
    finish: () => blank.fill(items, originals),
  };
}

/** A new built-in with the state that no property shows, or the value itself where that cannot be read. */
function newBuiltIn(value: object, builtIn: string): object {
  const construct = (...from: unknown[]): object => Reflect.construct(Reflect.get(globalThis, builtIn), from);

  switch (builtIn) {
    case 'Object':
      return isRawJson(value) ? value : {};
    case 'Array':
    case 'Map':
    case 'Set':
    case 'Error':
      return construct();
    case 'RegExp':
      return Object.assign(construct(value), { lastIndex: (value as RegExp).lastIndex });
    case 'Date':
    case 'URL':
    case 'URLSearchParams':
      return construct(value);
    case 'Headers':
    case 'FormData': {
      if (!(Symbol.iterator in value)) return value;
      const copy = construct() as { append(name: string, entry: unknown): void };
      for (const [name, entry] of value as Iterable<[string, unknown]>) copy.append(name, entry);
      return copy;
    }
    case 'Number':
    case 'String':
    case 'Boolean':
    case 'BigInt':
      return Object(value.valueOf());
    case 'ArrayBuffer':
      return bytesOf(value as ArrayBuffer).slice().buffer;
  }
  return ArrayBuffer.isView(value) ? construct(bytesOf(value).slice().buffer) : value;
}

/** The properties that a copy takes over. */
function fieldsOf(value: object, builtIn: string, isBuiltIn: boolean): PropertyKey[] {
  // What an error says (`message`, `stack`, `cause`) is in properties that are not enumerable. Some engines
  // give `stack` by an inherited getter, which would tell where the copy was made.
  if (builtIn === 'Error')
    return [...new Set([...Reflect.ownKeys(value), ...('stack' in value ? ['stack'] : [])])];
  if (/^(Object|Map|Set|Date)$/.test(builtIn)) return ownKeys(value);
  // Listing an array's keys takes many times as long as copying it, so it is done only where fields are to be expected.
  if (builtIn === 'Array' ? isBuiltIn && !('groups' in value) : ArrayBuffer.isView(value)) return [];
  // A platform's class may keep its own state under symbols.
  return Object.keys(value).filter((key) => !/^\d+$/.test(key));
}
